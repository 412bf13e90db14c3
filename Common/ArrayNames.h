#pragma once

#include "Plain/TimeUnits.h"

/// The names of arrays. Users' scripts and saved states depend on them.
namespace ordinal::names
{

// Arrays of the input that have a meaning.
constexpr const char* time = timeName;
constexpr const char* validMask = "vtkValidPointMask";

// Field data from the reader: the columns that are no signals. A field "Column 2" also
// gives the name of a column that the file names only in a comment.
constexpr const char* poorSignals = "OrdinalPoorSignals";

// Likewise, where runs stand side by side: their columns, and the run and the clock of each.
constexpr const char* runColumns = "OrdinalRunColumns";
constexpr const char* runNames = "OrdinalRunNames";
constexpr const char* runClocks = "OrdinalRunClocks";

// Field data of a block of a sweep, and of a diagram.
constexpr const char* parameter = "Parameter";
constexpr const char* fileName = "FileName";
constexpr const char* parameterName = "OrdinalParameterName";
constexpr const char* parameterSource = "OrdinalParameterSource";
constexpr const char* fault = "OrdinalFault";
constexpr const char* warnings = "OrdinalWarnings";

// Arrays on a series, and columns of the tables.
constexpr const char* state[] = {"x", "y", "z"};
constexpr const char* components[] = {"PC1", "PC2", "PC3"};
constexpr const char* partitionId = "PartitionId";
constexpr const char* isEntrance = "IsEntrance";
constexpr const char* isCrossing = "IsCrossing";
constexpr const char* entropyRank = "EntropyRank";
constexpr const char* entropyLevel = "EntropyLevel";
constexpr const char* pattern = "Pattern";
constexpr const char* occurrences = "Occurrences";
constexpr const char* entrances = "Entrances";
constexpr const char* entropy = "Entropy";
constexpr const char* weightedEntropy = "WeightedEntropy";
constexpr const char* weightedTransitionEntropy = "WeightedTransitionEntropy";
constexpr const char* weightedEntropyLevel = "WeightedEntropyLevel";
constexpr const char* weightedTransitionEntropyLevel = "WeightedTransitionEntropyLevel";
constexpr const char* value = "Value";
constexpr const char* nextValue = "NextValue";
constexpr const char* coordinate = "Coordinate";
constexpr const char* nextCoordinate = "NextCoordinate";
constexpr const char* symbol = "Symbol";
constexpr const char* lap = "Lap";
constexpr const char* laps = "Laps";
constexpr const char* rises = "Rises";
constexpr const char* topologicalEntropy = "TopologicalEntropy";
constexpr const char* itinerary = "Itinerary";
constexpr const char* sampleIndex = "SampleIndex";
constexpr const char* returnTime = "ReturnTime";
constexpr const char* returns = "Returns";
constexpr const char* meanReturnTime = "MeanReturnTime";
constexpr const char* lag = "Lag";
constexpr const char* mutualInformation = "MutualInformation";
constexpr const char* autocorrelation = "Autocorrelation";
constexpr const char* smoothedSignal = "SmoothedSignal";
constexpr const char* conditionedSignal = "ConditionedSignal";
constexpr const char* recordedRow = "RecordedRow";
constexpr const char* conditionedChannels = "ConditionedChannels";
constexpr const char* removedSignal = "RemovedSignal";
constexpr const char* interval = "Interval";
constexpr const char* eventTime = "EventTime";
constexpr const char* cleanedSignal = "CleanedSignal";
constexpr const char* scatter = "Scatter";
constexpr const char* dimension = "Dimension";
constexpr const char* falseNeighbours = "FalseNeighbours";
constexpr const char* source = "Source";
constexpr const char* target = "Target";
constexpr const char* sourceLabel = "SourceLabel";
constexpr const char* targetLabel = "TargetLabel";
constexpr const char* count = "Count";
constexpr const char* probability = "Probability";
constexpr const char* label = "Label";
constexpr const char* part = "Part";
constexpr const char* node = "Node";
constexpr const char* permutationEntropy = "PermutationEntropy";
constexpr const char* normalizedPermutationEntropy = "NormalizedPermutationEntropy";
constexpr const char* conditionalEntropy = "ConditionalEntropy";
constexpr const char* statisticalComplexity = "StatisticalComplexity";
constexpr const char* missingPatterns = "MissingPatterns";
constexpr const char* exponent = "Exponent";
constexpr const char* lower = "Lower";
constexpr const char* upper = "Upper";
constexpr const char* reliable = "Reliable";
constexpr const char* reason = "Reason";
constexpr const char* method = "Method";
constexpr const char* window = "Window";
constexpr const char* neighbours = "Neighbours";
constexpr const char* cycles = "Cycles";
constexpr const char* kaplanYorkeDimension = "KaplanYorkeDimension";
constexpr const char* positiveSum = "PositiveSum";
constexpr const char* hyperchaotic = "Hyperchaotic";
constexpr const char* conservative = "Conservative";
constexpr const char* orbit = "Orbit";
constexpr const char* period = "Period";
constexpr const char* duration = "Duration";
constexpr const char* multiplier = "Multiplier";
constexpr const char* closure = "Closure";
constexpr const char* regime = "Regime";
constexpr const char* behaviour = "Behaviour";
constexpr const char* evidence = "Evidence";
constexpr const char* frequency = "Frequency";
constexpr const char* secondFrequency = "SecondFrequency";
constexpr const char* thirdFrequency = "ThirdFrequency";
constexpr const char* feedbackDelay = "FeedbackDelay";
constexpr const char* rotationNumber = "RotationNumber";
constexpr const char* pValue = "PValue";
constexpr const char* cyclePValue = "CyclePValue";
constexpr const char* isSurrogate = "IsSurrogate";
constexpr const char* forecastError = "ForecastError";
constexpr const char* slice = "Slice";
constexpr const char* power = "Power";
constexpr const char* analysedPower = "AnalysedPower";
constexpr const char* start = "Start";
constexpr const char* end = "End";
constexpr const char* judged = "Judged";
constexpr const char* name = "Name";
constexpr const char* role = "Role";
constexpr const char* used = "Used";
constexpr const char* row = "Row";
constexpr const char* cycleColumn = "Cycle";
constexpr const char* cycleFrequency = "CycleFrequency";
constexpr const char* noiseFloor = "NoiseFloor";
constexpr const char* logDistance = "LogDistance";
constexpr const char* exponentLine = "ExponentLine";
constexpr const char* areaWeight = "vtkAreaWeight";
constexpr const char* forecast = "Forecast";
constexpr const char* recorded = "Recorded";
constexpr const char* correlationDimension = "CorrelationDimension";
constexpr const char* radius = "Radius";
constexpr const char* windows = "Windows";
constexpr const char* recurs = "Recurs";
constexpr const char* recurrenceRate = "RecurrenceRate";
constexpr const char* determinism = "Determinism";
constexpr const char* laminarity = "Laminarity";
constexpr const char* states = "States";
constexpr const char* strokes[] = {"Signal", "Cycle", "Section", "Surrogate 1", "Surrogate 2"};

// Field data: the choices in force, which travel downstream.
constexpr const char* signal = "OrdinalSignal";
constexpr const char* component = "OrdinalComponent";
constexpr const char* signalName = "OrdinalSignalName";
constexpr const char* quantity = "OrdinalQuantity";
constexpr const char* mappedSeries = "OrdinalMappedSeries";
constexpr const char* channelArrays = "OrdinalChannelArrays";
constexpr const char* channelComponents = "OrdinalChannelComponents";
constexpr const char* channelNames = "OrdinalChannelNames";
constexpr const char* timeArray = "OrdinalTimeArray";
constexpr const char* timeUnit = "OrdinalTimeUnit";
constexpr const char* order = "OrdinalOrder";
constexpr const char* delay = "OrdinalDelay";
constexpr const char* stride = "OrdinalStride";
constexpr const char* ranking = "OrdinalRanking";
constexpr const char* seriesKind = "OrdinalSeriesKind";
constexpr const char* isKindGiven = "OrdinalSeriesKindIsGiven";
constexpr const char* partitions = "OrdinalPartitions";
constexpr const char* knowledge = "OrdinalKnowledge";
constexpr const char* account = "OrdinalAccount";
constexpr const char* flowKnowledge = "OrdinalFlowKnowledge";
constexpr const char* modeShares = "ModeShares";
constexpr const char* cycle = "OrdinalCycle";
constexpr const char* givenCycle = "OrdinalGivenCycle";
constexpr const char* usableSamples = "OrdinalUsableSamples";
constexpr const char* stretches = "OrdinalStretches";
constexpr const char* warningsGiven = "OrdinalWarningsGiven";
constexpr const char* noisySignal = "OrdinalNoisySignal";
constexpr const char* noisyComponent = "OrdinalNoisyComponent";
constexpr const char* cleaningWindow = "OrdinalCleaningWindow";
constexpr const char* cleaningNeighbours = "OrdinalCleaningNeighbours";
constexpr const char* cleaningPasses = "OrdinalCleaningPasses";
constexpr const char* removedNoise = "OrdinalRemovedNoise";
constexpr const char* removedShare = "OrdinalRemovedShare";
constexpr const char* preparation = "OrdinalPreparation";
constexpr const char* fingerprint = "OrdinalFingerprint";
constexpr const char* samples = "OrdinalSamples";
constexpr const char* noise = "OrdinalNoise";
constexpr const char* residualNoise = "OrdinalResidualNoise";
constexpr const char* smoothingLength = "OrdinalSmoothingLength";
constexpr const char* smoothingDegree = "OrdinalSmoothingDegree";
constexpr const char* hysteresis = "OrdinalHysteresis";
constexpr const char* patterns = "OrdinalPatterns";
constexpr const char* caption = "OrdinalCaption";
constexpr const char* captionEnd = "OrdinalCaptionEnd";
constexpr const char* headline = "OrdinalHeadline";
constexpr const char* returnIterate = "ReturnIterate";
constexpr const char* returnDeviation = "ReturnDeviation";
constexpr const char* returnNoise = "ReturnNoise";
constexpr const char* returnJitter = "ReturnJitter";
constexpr const char* returnCycles = "ReturnCycles";
constexpr const char* coordinateLabel = "CoordinateLabel";
constexpr const char* drivePeriod = "DrivePeriod";
constexpr const char* driveCycle = "DriveCycle";
constexpr const char* sectionLeads = "SectionLeads";
constexpr const char* sectionRanges[] = {"SectionRangeX", "SectionRangeY"};
constexpr const char* crossingStep = "CrossingStep";
constexpr const char* embeddingStep = "EmbeddingStep";
constexpr const char* embeddingDimension = "EmbeddingDimension";
constexpr const char* embeddingDelay = "EmbeddingDelay";

} // namespace ordinal::names
