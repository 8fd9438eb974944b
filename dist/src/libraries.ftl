The jars in lib/ contain these libraries, each under the licences that it declares. The folders beside this file hold
the licence files and notices that the libraries ship. For a library that ships none, see the licence's address.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}<#if library.url??>, ${library.url}</#if>
<#list library.licenses as licence>
    ${licence.name!""}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
