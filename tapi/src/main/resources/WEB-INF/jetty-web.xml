<?xml version="1.0" encoding="UTF-8"?>
<Configure class="org.eclipse.jetty.servlet.ServletContextHandler">
  <!-- Jetty would redirect /restconf to /restconf/, and a RESTCONF client need not follow that. -->
  <Set name="allowNullPathInfo" type="boolean">true</Set>
</Configure>
