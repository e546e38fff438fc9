<?xml version="1.0" encoding="UTF-8"?>
<!-- A window manager that focuses new windows, and keeps no key or button for itself. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <focus><focusNew>yes</focusNew></focus>
  <keyboard><keybind key="W-F12"><action name="Unfocus"/></keybind></keyboard>
  <mouse><context name="Root"><mousebind button="W-Middle" action="Press"><action name="Unfocus"/></mousebind></context></mouse>
  <applications>
    <application class="*"><focus>yes</focus></application>
  </applications>
</openbox_config>
