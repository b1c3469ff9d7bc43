### The Chinese of ../en/data_subjects.ftl.

taken_for_events = `{ $header }`被视为用于区分维修，因此无论取值如何，所有产品都留在风险集中。
    .advice =
        若确实如此，请用`describes = {"{"} "{ $header }" = "event" {"}"}`确认。
        若它用于区分产品，则维修发生率偏低：请在各产品的`start`行和`end`行中也填写该列。
taken_for_units =
    `{ $header }`被视为用于区分产品，{ $varying ->
        [0] 因为没有哪个产品在该列有两种取值。
       *[other] 但有{ $varying }个产品在该列的取值前后不一。
    }
    .advice =
        若它用于区分维修（如部件），则维修发生率偏高：
        请添加`describes = {"{"} "{ $header }" = "event" {"}"}`。否则请在该处写`"unit"`予以确认。

## Stretches of time

period_of_alarms = `{ $header }`似用于选取一个时段，但日志的其余时间仍被计为正常工作时间。
    .advice =
        若确实如此，则正常工作时间严重偏长：
        请添加`describes = {"{"} "{ $header }" = "period" {"}"}`。
        若它表示告警类别，请在该处写`"event"`予以确认。
groups_are_periods = 按`{ $header }`划分的各组在时间上前后相继，因此每组各有其观测窗口。
    .advice =
        若各组是时段，请用`describes = {"{"} "{ $header }" = "period" {"}"}`确认。
        若各组均被全程观测，请在该处写`"event"`；若是设备的分组，则写`"unit"`。
gap = 日志中间有一个时段被略去，但仍被计为正常工作时间。
    .advice = 正常工作时间因此偏长。请将该时段之前和之后的部分作为两个数据源读取。
period_of_repairs = `{ $header }`似用于选取一个时段，但产品在该时段之外也被计为处于观测中。
    .advice =
        维修发生率因此偏低。请按该时段为每个产品给出`start`行和`end`行，
        并添加`describes = {"{"} "{ $header }" = "event" {"}"}`。
no_periods_of_repairs = 维修数据的列不能用于描述时段
    .advice = 请按应计入的时段，为每个产品给出`start`行和`end`行
