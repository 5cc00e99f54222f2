<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-batten">
    <comment>Batten project</comment>
    <sub-class-of type="application/json"/>
    <icon name="batten"/>
    <glob pattern="*.batten"/>
    <magic priority="60">
      <match type="string" offset="1:32" value='"format": "batten"'/>
    </magic>
  </mime-type>
</mime-info>
