<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SeriesChoiceFilter" label="Series Choice Filter"
                 class="vtkSeriesChoiceFilter">
      <Documentation short_help="Takes one series out of several.">
        Takes one block of a composite, such as one point of Plot Data Over Time, and gives its rows
        or points as a table. With Trials, it joins all the blocks as repeated runs of one system.
      </Documentation>
      @Reports@
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups">
          <Group name="sources"/>
          <Group name="filters"/>
        </ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_required="1">
          <DataType value="vtkDataObjectTree"/>
        </DataTypeDomain>
        <Documentation>A composite of series.</Documentation>
      </InputProperty>
      <StringVectorProperty name="AvailableSeries" command="GetAvailableSeries"
                            information_only="1" repeatable="1" si_class="vtkSIDataArrayProperty"
                            panel_visibility="never">
        <Documentation>The choices for Series.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Series" label="Series" command="SetSeries"
                            number_of_elements="1" default_values="(automatic)">
        <StringListDomain name="series">
          <RequiredProperties>
            <Property name="AvailableSeries" function="ArrayList"/>
          </RequiredProperties>
        </StringListDomain>
        <Documentation>
          The series to take, by its name or its number from 0. (automatic) is the first.
        </Documentation>
        <Hints>
          <NoDefault/>
        </Hints>
      </StringVectorProperty>
      <IntVectorProperty name="Trials" label="Trials" command="SetTrials" number_of_elements="1"
                         default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Joins all the series in place of taking one, with a gap between two and their number in
          Trial.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="TimeArray" label="Time Array" command="SetTimeArray"
                            number_of_elements="1" default_values="" panel_visibility="advanced">
        <Documentation>
          With Trials, the array that gives the time of each run; when empty it is Time.
        </Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Ordinal Sections" icon=":/OrdinalSections/SeriesChoiceFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
