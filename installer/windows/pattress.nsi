; The Windows installer: for one user, with no administrator. installer/packages.py defines VERSION, APP, ICON and OUTPUT.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Pattress"
OutFile "${OUTPUT}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "Pattress"
VIAddVersionKey "FileDescription" "Pattress installer"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "LegalCopyright" "The Pattress maintainers"

!define HOME "$LOCALAPPDATA\Programs\Pattress"
!define FILE_TYPE "Software\Classes\Pattress.Project"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Pattress"
; Windows keeps this folder on every user's PATH, which spares us editing it.
!define COMMAND "$LOCALAPPDATA\Microsoft\WindowsApps\pattress.cmd"

!include "MUI2.nsh"
!include "FileFunc.nsh"
!include "LogicLib.nsh"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "This installs Pattress ${VERSION} for you alone. It needs no administrator."
!define MUI_FINISHPAGE_RUN "$INSTDIR\pattress.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"

; A running program cannot be deleted, and may hold unsaved work: ask for it to be closed.
!macro DeleteOnceClosed PROGRAM
  ${Do}
    Delete "${PROGRAM}"
    ${IfNot} ${FileExists} "${PROGRAM}"
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Pattress is running. Save your work and close it, then choose Retry." /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
  ${Loop}
!macroend

; Only what we installed: projects, settings and recovered work stay.
!macro RemoveProgram
  StrCpy $INSTDIR "${HOME}"
  !insertmacro DeleteOnceClosed "$INSTDIR\pattress.exe"
  !insertmacro DeleteOnceClosed "$INSTDIR\pattress.com"
  RMDir /r "$INSTDIR\_internal"
  RMDir /r "$INSTDIR\licences"
!macroend

!macro RefreshFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${APP}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  FileOpen $0 "${COMMAND}" w
  FileWrite $0 '@"%LOCALAPPDATA%\Programs\Pattress\pattress.com" %*$\r$\n'
  FileClose $0

  WriteRegStr HKCU "Software\Classes\.pattress" "" "Pattress.Project"
  WriteRegStr HKCU "${FILE_TYPE}" "" "Pattress project"
  WriteRegStr HKCU "${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\pattress.exe,0"
  WriteRegStr HKCU "${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\pattress.exe" "%1"'
  !insertmacro RefreshFileTypes

  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "Pattress"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "$INSTDIR\pattress.exe,0"
  WriteRegStr HKCU "${UNINSTALL}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL}" "NoRepair" 1
  ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
  WriteRegDWORD HKCU "${UNINSTALL}" "EstimatedSize" $0

  SetOutPath "$DOCUMENTS" ; where the shortcut starts, so that nobody saves a project among the program's files
  CreateShortcut "$SMPROGRAMS\Pattress.lnk" "$INSTDIR\pattress.exe"
SectionEnd

Section "Uninstall"
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "${COMMAND}"
  Delete "$SMPROGRAMS\Pattress.lnk"
  ReadRegStr $0 HKCU "Software\Classes\.pattress" ""
  ${If} $0 == "Pattress.Project"
    DeleteRegKey HKCU "Software\Classes\.pattress"
  ${EndIf}
  DeleteRegKey HKCU "${FILE_TYPE}"
  DeleteRegKey HKCU "${UNINSTALL}"
  !insertmacro RefreshFileTypes
SectionEnd
