### The Chinese of ../en/data_repairs.ftl.

outside = { $cell }所记的维修不在产品{ $unit }的观测期内
    .advice = 维修必须晚于某个`start`行，且不晚于`end`行或`as_of`；请更正有误的一项
second_start = { $cell }再次开始对产品{ $unit }的观测，但此前没有哪一行结束其观测
    .advice = 请在上次观测结束处添加`end`行；若这是另一个产品，请为其单独命名
no_start = { $cell }是产品{ $unit }的首个日期，而它当时的使用时间未知
    .advice =
        每个产品的第一行须给出状态`start`及其投入使用的日期{ $is_chosen ->
            [yes] ；`where`、`exclude`和`by`必须保留该行，因此请按整个产品筛选，
                或在`describes`中将部件之类的列指定为`"event"`
           *[no] { "" }
        }
no_end = 没有哪一行结束对产品{ $units }的观测，因此视为观测止于最后一次维修。
    .advice = 若这些产品此后仍在运行，所得维修发生率将偏高：请为每个产品添加`end`行，或设置`as_of`。
gaps = `{ $header }`似为维修间隔时间，但已按自全新起算的使用时间读取。
    .advice = 若确实如此，所得维修发生率将严重偏高。请改为给出各产品的累计时间。
passed_row = { $cell }未被视为观测结束，因此该产品按运行至`as_of`计。
    .advice =
        若此类行确实表示产品的观测结束，请在其中填写`end`。若是巡检之类的记录，
        请用`exclude`排除。
no_start_word = 每个产品的首行都与{ $cell }类似，但均被视为从使用时间0起观测。
    .advice = 若此类行表示观测的开始时间，请在其中填写`start`。

spreadsheet_days = { $cell }疑似电子表格的日期序列值，但已按使用时间读取。
    .advice = 若它是日期，则所有使用时间均有误：请将这些单元格设为日期格式。

## Choosing among the repairs

chosen_events = 仅筛选维修记录，所有产品仍留在风险集中
lost_units = 有{ $units }个产品未发生所选的维修，也没有哪一行说明其观测了多久。
    .advice = 缺少这些产品，维修发生率会偏高：请为每个产品添加`end`行，或设置`as_of`。
