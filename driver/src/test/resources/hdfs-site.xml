<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- A client that closes a file asks until the block is reported, at first 400 ms apart. -->
  <property>
    <name>dfs.client.block.write.locateFollowingBlock.initial.delay.ms</name>
    <value>5</value>
  </property>
  <property>
    <name>dfs.client.block.write.locateFollowingBlock.retries</name>
    <value>12</value>
  </property>
</configuration>
