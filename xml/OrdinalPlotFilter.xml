<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="OrdinalPlotFilter" label="Ordinal Plot Filter"
                 class="vtkOrdinalPlotFilter"
                 base_proxygroup="ordinal_internal" base_proxyname="OrdinalFilter">
      <Documentation short_help="Lays two arrays out for a chart, with a column for each pattern.">
        A chart gives each column one colour. This filter makes a table of X, Y and SampleIndex,
        with Y again in a column for each pattern or other group. The overview draws its charts with
        it.
      </Documentation>
      <OutputPort name="Table" index="0"/>
      <StringVectorProperty name="XArray" label="X Array" command="SetXArray"
                            number_of_elements="1" default_values="">
        <Documentation>The array along the horizontal axis; when empty, the time.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="YArray" label="Y Array" command="SetYArray"
                            number_of_elements="1" default_values="">
        <Documentation>The array along the vertical axis; when empty, the signal.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="GroupBy" label="Group By" command="SetGroupBy"
                            number_of_elements="1" default_values="PartitionId">
        <Documentation>The array whose values group the rows.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="EntrancesOnly" label="Entrances Only" command="SetEntrancesOnly"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Keeps only the entrances, the first MaximumRows of them.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Samples" label="Samples" command="SetSamples"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>Only this many samples from the start are plotted; 0 is all.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="MaximumRows" label="Maximum Rows" command="SetMaximumRows"
                         number_of_elements="1" default_values="20000">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>More rows than this are thinned evenly.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Ordinal Sections"
                    icon=":/OrdinalSections/OrdinalPlotFilter.svg"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
