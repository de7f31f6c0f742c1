<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pattress">
    <comment>Pattress project</comment>
    <sub-class-of type="text/plain"/>
    <icon name="pattress"/>
    <glob pattern="*.pattress"/>
  </mime-type>
</mime-info>
