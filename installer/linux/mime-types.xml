<?xml version="1.0" encoding="UTF-8"?>
<!-- The patterns weigh less than JSON's own, so that a file is ours only if its first member says so too. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rampsoak-workspace+json">
    <comment>Rampsoak workspace</comment>
    <comment xml:lang="zh_CN">Rampsoak 工作区</comment>
    <comment xml:lang="zh_TW">Rampsoak 工作區</comment>
    <sub-class-of type="application/json"/>
    <icon name="rampsoak"/>
    <glob pattern="*.json" weight="10"/>
    <magic priority="80">
      <match type="string" offset="1:32" value="&quot;format&quot;: &quot;rampsoak-workspace&quot;"/>
      <match type="string" offset="1:32" value="&quot;format&quot;:&quot;rampsoak-workspace&quot;"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-rampsoak-recipe+json">
    <comment>Rampsoak recipe</comment>
    <comment xml:lang="zh_CN">Rampsoak 配方</comment>
    <comment xml:lang="zh_TW">Rampsoak 配方</comment>
    <sub-class-of type="application/json"/>
    <icon name="rampsoak"/>
    <glob pattern="*.json" weight="10"/>
    <magic priority="80">
      <match type="string" offset="1:32" value="&quot;format&quot;: &quot;rampsoak-recipe&quot;"/>
      <match type="string" offset="1:32" value="&quot;format&quot;:&quot;rampsoak-recipe&quot;"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-rampsoak-backup+json">
    <comment>Rampsoak backup</comment>
    <comment xml:lang="zh_CN">Rampsoak 备份</comment>
    <comment xml:lang="zh_TW">Rampsoak 備份</comment>
    <sub-class-of type="application/json"/>
    <icon name="rampsoak"/>
    <glob pattern="*.json" weight="10"/>
    <magic priority="80">
      <match type="string" offset="1:32" value="&quot;format&quot;: &quot;rampsoak-backup&quot;"/>
      <match type="string" offset="1:32" value="&quot;format&quot;:&quot;rampsoak-backup&quot;"/>
    </magic>
  </mime-type>
</mime-info>
