<StringVectorProperty name="Summary" label="Summary" command="GetSummary"
                      information_only="1" number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>What the filter found, in a sentence, or why it found nothing.</Documentation>
  <Hints>
    <Widget type="multi_line"/>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="Summary" value="" inverse="1"/>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
