<EnumerationDomain name="enum">
  <Entry value="0" text="Treat"/>
  <Entry value="1" text="Warn"/>
  <Entry value="2" text="Ignore"/>
</EnumerationDomain>
