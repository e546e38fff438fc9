<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-adit+xml">
    <comment>Adit drawing</comment>
    <comment xml:lang="ru">Чертёж Adit</comment>
    <comment xml:lang="zh_CN">Adit 图纸</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.adit.Adit"/>
    <glob pattern="*.adit"/>
  </mime-type>
  <mime-type type="text/x-adit-steps">
    <comment>Adit script</comment>
    <comment xml:lang="ru">Сценарий Adit</comment>
    <comment xml:lang="zh_CN">Adit 脚本</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.steps"/>
  </mime-type>
</mime-info>
