#pragma once

/// The names of arrays. Users' scripts and saved states depend on them.
namespace ordinal::names
{

// Arrays of the input that have a meaning.
constexpr const char* time = "Time";
constexpr const char* validMask = "vtkValidPointMask";

// Arrays on a series, and columns of the tables.
constexpr const char* state[] = {"x", "y", "z"};
constexpr const char* partitionId = "PartitionId";
constexpr const char* isEntrance = "IsEntrance";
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
constexpr const char* sampleIndex = "SampleIndex";
constexpr const char* returnTime = "ReturnTime";
constexpr const char* returns = "Returns";
constexpr const char* meanReturnTime = "MeanReturnTime";
constexpr const char* lag = "Lag";
constexpr const char* mutualInformation = "MutualInformation";
constexpr const char* autocorrelation = "Autocorrelation";

// Field data: the choices in force, which travel downstream.
constexpr const char* signal = "OrdinalSignal";
constexpr const char* component = "OrdinalComponent";
constexpr const char* timeArray = "OrdinalTimeArray";
constexpr const char* order = "OrdinalOrder";
constexpr const char* delay = "OrdinalDelay";
constexpr const char* stride = "OrdinalStride";
constexpr const char* ranking = "OrdinalRanking";
constexpr const char* samples = "OrdinalSamples";
constexpr const char* embeddingDimension = "EmbeddingDimension";
constexpr const char* embeddingDelay = "EmbeddingDelay";

} // namespace ordinal::names
