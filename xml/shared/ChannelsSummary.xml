<StringVectorProperty name="ChannelsSummary" label="Channels Summary" command="GetChannelsSummary"
                      information_only="1" number_of_elements="1" default_values=""
                      panel_visibility="default" panel_widget="ordinal_report">
  <SimpleStringInformationHelper/>
  <Documentation>Which channels make up the state, or how to use those that were not given.</Documentation>
  <Hints>
    <Widget type="multi_line"/>
    <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                             property="ChannelsSummary" value="" inverse="1"/>
    @ReadOnly@
  </Hints>
</StringVectorProperty>
