name: Package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Run every check
        # As root, run.py installs the system libraries that Qt lacks without asking.
        run: |
          sudo apt-get update && sudo apt-get install --yes nsis
          sudo git config --system --add safe.directory '*'
          sudo "$(which python)" run.py test

  package:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build runs on systems at least as new as the one that made it.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"

      - name: Build, install and smoke-test on Linux
        if: runner.os == 'Linux'
        run: |
          sudo "$(which python)" run.py package
          sudo apt-get update && sudo apt-get install --yes xvfb ./dist/*.deb
          cd "$RUNNER_TEMP"
          xvfb-run env PATH=/nonexistent /usr/bin/pattress --smoke smoke.pdf
          pattress verify

      - name: Build, install and smoke-test on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          choco install nsis --yes --no-progress
          python run.py package
          Start-Process (Get-Item dist/*-setup.exe).FullName -ArgumentList /S -Wait
          $app = "$env:LOCALAPPDATA/Programs/Pattress"
          Set-Location $env:RUNNER_TEMP
          & "$app/pattress.com" --smoke smoke.pdf
          if (-not (& "$app/pattress.com" verify)) { throw "The command line printed nothing" }
          $window = Start-Process "$app/pattress.exe" -ArgumentList "--smoke window.pdf" -Wait -PassThru
          if ($window.ExitCode -ne 0) { throw "The window's program failed" }
          Start-Process "$app/uninstall.exe" -ArgumentList /S -Wait
          if (Test-Path "$app/pattress.exe") { throw "The program was not removed" }

      - name: Build, mount and smoke-test on macOS
        if: runner.os == 'macOS'
        run: |
          python run.py package
          hdiutil attach dist/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          cd "$RUNNER_TEMP"
          image/Pattress.app/Contents/MacOS/pattress --smoke smoke.pdf
          image/Pattress.app/Contents/MacOS/pattress verify

      - uses: actions/upload-artifact@v4
        with:
          name: pattress-${{ runner.os }}
          path: dist/pattress[-_]*
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        with:
          name: smoke-${{ runner.os }}
          path: ${{ runner.temp }}/smoke.pdf
