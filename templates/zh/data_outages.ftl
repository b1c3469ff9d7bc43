### The Chinese of ../en/data_outages.ftl.

two_ways = `end`和`duration`是给出告警时长的两种方式
    .advice = 请只给出其中之一
reversed = { $cell }早于该告警的开始时间
    .advice = 请更正；若其间有时钟调整，请设置`timezone`

unused_end = `{ $header }`列未被使用，因此告警没有时长。
    .advice =
        若该列给出了时长，则正常工作时间偏长：请将其作为`end`或`duration`添加到`columns`中。
        否则请在其中添加`end = false`。
unused_clock = `{ $header }`列含有时间但未被使用，因此每次告警均从零点开始。
    .advice = 若该列是当天的时刻，请在`columns`中添加`start = ["{ $date }", "{ $header }"]`。
