### The Chinese of ../en/span.ftl.

backwards = `to`必须晚于`from`
    .advice = 二者均为试验时间，从0起算
holds_nothing = `from`与`to`之间没有模型可用的测量值。
    .advice = 请扩大该时间范围，或检查其时间单位。

between = 仅使用{ $from }至{ $to }的测量值。
only_from = 仅使用{ $from }及以后的测量值。
only_to = 仅使用{ $to }及以前的测量值。
