#include "Expectations.h"

#include <random>

using namespace ordinal;
using namespace ordinal::fixtures;

TEST(TextLayout, IsFoundWithoutOptions)
{
  static constexpr TextCase cases[] = {
      {"# note\n\n1\n+2.5\n% more\n// and\n-3e1 # last\n\n", "Column 1: 1 2.5 -30"},
      {"\uFEFFa,b\r\n1,2\r\n3,4,\r\n", "a: 1 3 | b: 2 4"},
      {"a,b\r\r\n1,2\r\r\n3,4\r\r\n", "a: 1 3 | b: 2 4"},
      {"a\r\r\n1\r\r\n3\r\r\n", "a: 1 3"},
      {"a;b\r1;2\r3;4", "a: 1 3 | b: 2 4"},
      {"a|b\n1|2\n", "a: 1 | b: 2"},
      {"a b\tc\n1\t\n\t4\n", "a b: 1 nan | c: nan 4"},
      {"  1   2\n  3 \t 4\n", "Column 1: 1 3 | Column 2: 2 4"},
      {"laser power\n1\nNA\n\n#N/A\n4\n", "laser power: 1 nan nan nan 4"},
      {"\"a, \"\"b\"\"\",a,a\n\"1\",NaN,3\n", "a, \"b\": 1 | a: nan | a (3): 3"},
      {"\"two\nlines\",b\n1,2\n", "two lines: 1 | b: 2"},
      {"n/a\n#DIV/0!\n3\n", "Column 1: nan nan 3"},
      {"x,1.5\ny,2\n", "Column 1: 'x' 'y' | Column 2: 1.5 2"},
      {"a,b\n,2\nNA,\n3,null\n", "a: nan nan 3 | b: 2 nan nan"},
      {"a,b\n1,2\n,\n3,4\n,\n,\n", "a: 1 nan 3 | b: 2 nan 4"},
      {"1.5,2,\n3,4,\n", "Column 1: 1.5 3 | Column 2: 2 4"},
      {"t (s),v\n0,5\n2,6\n", "t (s): 0 2 | v: 5 6 | Time: 0 2"},
      {"1.5D+01 -2d-1\n\u22123 4\n", "Column 1: 15 -3 | Column 2: -0.2 4"},
      {"a,b\n1.5-,2 mV\n3,-4.5 mV\n", "a: -1.5 3 | b: 2 -4.5"},
      {"a,b\n1.5,2 mV\n3,4 V\n", "a: 1.5 3 | b: '2 mV' '4 V'"},
      // Decimal commas, and digits in groups.
      {"a;b\n1,5;-2,5e1\n", "a: 1.5 | b: -25"},
      {"a\tb\n1,500\t2,250\n", "a: 1.5 | b: 2.25"},
      {"a,b\n\"1,5\",\"2,25\"\n", "a: 1.5 | b: 2.25"},
      {"x\n1,5\n2,25\n", "x: 1.5 2.25"},
      {"1,05\n2,25\n", "Column 1: 1.05 2.25"},
      {"1,5 7,5\n2,25 8,5\n", "Column 1: 1.5 2.25 | Column 2: 7.5 8.5"},
      {"a;b\n1.234,5;1\n2,5;2\n", "a: 1234.5 2.5 | b: 1 2"},
      {"a,b\n\"1,234.5\",1\n2.5,2\n", "a: 1234.5 2.5 | b: 1 2"},
      // What stands above the rows.
      {"Run 7, warm\n\nOperator,AB\nRuns,3\na,b\n1,2\n", "a: 1 | b: 2"},
      {"Run 7,,\n,,\na,b,c\n1,2,3\n", "a: 1 | b: 2 | c: 3"},
      {"sep=;\na;b\n1;2\n", "a: 1 | b: 2"},
      {"load,speed\nkN,m/s\n1,2\n", "load: 1 | speed: 2"},
      {"a,b\n-,-\n1,2\n", "a: 1 | b: 2"},
      {"Report\n\nvolts\n1\n", "volts: 1"},
      {"a\nvolts\n1\n2\n", "a: 1 2"},
      {"A short title\nU [V]  I [A]\n-----  -----\n1 2\n", "U [V]: 1 | I [A]: 2"},
      {"# made by hand\n# a b\n1 2\n", "a: 1 | b: 2"},
      {"% a,b\n1.5,2\n", "a: 1.5 | b: 2"},
      {"# x\n1\n", "x: 1"},
      {"# 0.5 3\n1 2\n", "Column 1: 1 | Column 2: 2"},
      {"\"a\" \"b\"\n\"1\" 5 6\n", "Column 1: 1 | a: 5 | b: 6"},
      {",0\n0,5.5\n1,6.5\n", "Column 1: 0 1 | 0: 5.5 6.5"},
      // Instruments and solvers.
      {"# rate: fast\n# Sample rate: 2 kHz\n\n5\n6\n", "Column 1: 5 6 | Time: 0 0.0005"},
      {"Record Length,3,,-0.5,7,\nSample Interval,0.5,,0,8,\n,,,0.5,9,\n",
       "Column 4: -0.5 0 0.5 | Column 5: 7 8 9 | Time: -0.5 0 0.5"},
      {"X,CH1,Start,Increment,\nSequence,Volt,-1,0.5,\n0,7,\n1,8,\n",
       "X: 0 1 | CH1: 7 8 | Time: -1 -0.5"},
      {"LabVIEW "
       "Measurement\t\nSamples\t2\t\nX0\t1,0E+0\t\nDelta_X\t0,5\t\n***End_of_Header***\t\t\nX_"
       "Value\tF\tComment\n\t7,5\n\t8,5\n",
       "F: 7.5 8.5 | Time: 1 1.5"},
      {"V1,t0 =-2.0e+00, tInc = 5e-01s,\n7.5,,\n6.5,,\n", "V1: 7.5 6.5 | Time: -2 -1.5"},
      {"\"cl-rfile\"\n\"Time Step\" \"cl etc..\"\n(\"Time Step\" \"cl\" \"flow-time\")\n1 7.5 "
       "0.5\n2 3.5 1\n",
       "Time Step: 1 2 | cl: 7.5 3.5 | flow-time: 0.5 1 | Time: 0.5 1"},
      {"ATF\t1.0\n1\t2\n\"Comment=\"\n\"Time (s)\"\t\"I (pA)\"\n0\t7.5\n0.5\t3\n1\t4\n",
       "Time (s): 0 0.5 1 | I (pA): 7.5 3 4 | Time: 0 0.5 1"},
      {"a:3,b c:-1.5\na:1,b c:2\na:2,b c:0\n", "a: 3 1 2 | b c: -1.5 2 0"},
      {"10:00:01.5 -> v=3\n10:00:02.0 -> v=1\n",
       "Column 1: '10:00:01.5' '10:00:02.0' | v: 3 1 | Time: 0 0.5"},
      {"# Probe 0 (0 0 0)\n#  Probe  0\n#  Time\n 0.5  (1 2 3)\n",
       "Time: 0.5 | Probe 0_x: 1 | Probe 0_y: 2 | Probe 0_z: 3"},
      {"# Forces\n# Time \t(total_x total_y)\tCd\n2\t(3 4)\t5\n",
       "Time: 2 | total_x: 3 | total_y: 4 | Cd: 5"},
      {"# Time forces(pressure viscous)\n2 ((1 2) (3 4))\n",
       "Time: 2 | forces_1: 1 | forces_2: 2 | forces_3: 3 | forces_4: 4"},
  };
  for (const auto& [content, expected] : cases)
  {
    expectTable(content, expected);
  }
}

TEST(TextLayout, ALongLineIsASeries)
{
  expectTable("1 2" + repeated(" 1 2", 39), "Column 1:" + repeated(" 1 2", 40));
  expectTable(repeated("1.5,3,", 60000), "Column 1:" + repeated(" 1.5 3", 60000));
  expectTable(text("u,", repeated("1.5,3,", 99), "\nv,", repeated("4,2,", 99)),
              text("u:", repeated(" 1.5 3", 99), " | v:", repeated(" 4 2", 99)));
}

TEST(TextLayout, TheEncodingIsDetected)
{
  expectTable("\uFEFFµV é;b\r\n1,5;2\r\n", "µV é: 1.5 | b: 2");
  static constexpr const char* cases[][2] = {
      {"µV é", "UTF-8"},  {"µV é", "UTF-16"},   {"µV é", "UTF-16LE"},         {"µV é", "UTF-16BE"},
      {"µV é", "UTF-32"}, {"µV é €", "CP1252"}, {"Напряжение сети", "CP1251"}};
  for (const auto& [name, encoding] : cases)
  {
    expectTable(encoded(text(name, ";b\r\n1,5;2\r\n"), encoding), text(name, ": 1.5 | b: 2"));
  }
}

TEST(TextLayout, DatesAndClockTimesGiveSeconds)
{
  static constexpr TextCase cases[] = {
      {"2024-02-28T23:59:59.5Z;1.5\n2024-02-29T01:00:00+01:00;1.5\n", "0 0.5"},
      {"2024/01/31 10:00;1.5\n2024/02/01 10:00;1.5\n", "0 86400"},
      {"31.12.2023;1.5\n01.01.2024;1.5\n", "0 86400"},
      {"1/12/24 11:00 PM;1.5\n1/13/24 12:30 AM;1.5\n", "0 5400"},
      {"12/01/2024;1.5\n13/01/2024;1.5\n", "0 86400"},
      {"01/02/2024 10:00:00;1.5\n01/02/2024 10:00:01;1.5\n", "0 1"},
      {"31-Jan-2024;1.5\n1 February 2024;1.5\n", "0 86400"},
      {"23:59:59,5;1.5\n00:00:01;1.5\n", "0 1.5"},
      {"2024-01-31;23:00:00;1.5\n2024-02-01;01:00:00;1.5\n", "0 7200"},
  };
  for (const auto& [content, seconds] : cases)
  {
    EXPECT_EQ(shown(valuesOf(tableIn(content), "Time")), seconds) << content;
  }
}

TEST(TextLayout, ADateAndItsTimeBetweenSpacesAreOneColumn)
{
  const Table table = tableIn("Time v\n2024-01-01 00:00:00 1\n2024-01-01 00:01:00 2\n");
  expectSame(valuesOf(table, "Time"), {0, 60});
  expectSame(valuesOf(table, "v"), {1, 2});
}

TEST(TextLayout, DatesThatReadBothWaysGiveNoTimeUntilTold)
{
  const char* content = "01/02/2024,1.5\n02/02/2024,2\n";
  EXPECT_EQ(namesIn(tableIn(content)), "Column 1 | Column 2");
  expectWarning(content, "DateOrder");
  ReadOptions options;
  options.dateOrder = DateOrder::DayFirst;
  expectSame(valuesOf(tableIn(content, options), "Time"), {0, 86400});
  options.dateOrder = DateOrder::MonthFirst;
  expectSame(valuesOf(tableIn(content, options), "Time"), {0, 86400 * 31});
}

TEST(TextLayout, OptionsChooseTheLinesTheEncodingAndTheTime)
{
  const std::string content = encoded("7\né,b\n-99.99,2\n1,5\n3,4\n", "CP850");
  ReadOptions options;
  options.skipLines = 1;
  options.lastLine = 4;
  options.encoding = "CP850";
  options.missingValues = {-99.99};
  options.timeColumn = "b";
  expectTable(content, "é: nan 1 | b: 2 5 | Time: 2 5", options);
  options.timeStep = 0.25;
  expectTable(content, "é: nan 1 | b: 2 5 | Time: 0 0.25", options);
}

TEST(TextLayout, WhatWasDetectedIsReported)
{
  const Table table = tableIn(encoded("Title\nt;v\ns;V\n0;1,5\n", "UTF-16"));
  for (const char* words :
       {"UTF-16", "semicolons", "decimal commas", "line 2", "v in V", "Time from \"t\""})
  {
    expectMentions(detectedIn(table), words);
  }
}

TEST(TextLayout, RowsMaySpanTheBlocksOfALongFile)
{
  std::mt19937 random(1);
  std::normal_distribution<double> normal;
  const Values x = byRow([&](int) { return normal(random); }, 60000);
  std::string content = "t;é\r\n";
  for (std::size_t k = 0; k < x.size(); ++k)
  {
    content.append(std::to_string(k)).append(";").append(written(x[k])).append("\r\n");
  }
  for (const char* encoding : {"UTF-8", "UTF-16"})
  {
    EXPECT_EQ(largestError(valuesOf(tableIn(encoded(content, encoding)), "é"), x), 0) << encoding;
  }
}
