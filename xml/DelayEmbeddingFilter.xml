<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="DelayEmbeddingFilter" label="Delay Embedding Filter"
                 class="vtkDelayEmbeddingFilter"
                 base_proxygroup="ordinal_internal" base_proxyname="OrdinalSignalFilter">
      <Documentation short_help="Rebuilds the attractor from one signal.">
        Draws the delay vectors (x[i], x[i+T], x[i+2T]) as a line, broken at gaps. Point i carries
        the arrays of sample i, so partitions colour the attractor. The second output has the
        curves behind an automatic choice.
      </Documentation>
      <OutputPort name="Attractor" index="0"/>
      <OutputPort name="Curves" index="1"/>
      <IntVectorProperty name="Dimension" label="Dimension" command="SetDimension"
                         number_of_elements="1" default_values="3">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>
          The number of values in a delay vector. 1 draws the signal against time.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Projection" label="Projection" command="SetProjection"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="FirstCoordinates"/>
          <Entry value="1" text="PrincipalComponents"/>
        </EnumerationDomain>
        <Documentation>
          The three axes that are drawn: the first coordinates of the delay vectors, or their
          principal components.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Dimension" value="1" inverse="1"/>
        </Hints>
      </IntVectorProperty>
      <PropertyGroup label="Embedding">
        <Property name="Dimension"/>
        <Property name="Delay"/>
        <Property name="ChosenDelay"/>
        <Property name="DelayCriterion"/>
        <Property name="Projection"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Ordinal Sections"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
