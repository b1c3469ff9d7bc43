### The Chinese of ../en/flow.ftl.

kind =
    { $kind ->
        [lifetimes] 寿命数据
        [degradation] 退化数据
        [outages] 中断数据
        [repairs] 维修数据
        [specimens] 试样数据
        [prior] 维纳先验
       *[model] 寿命模型
    }

holds_names = `{ $header }`列的内容是名称

## Moments on the clock of a log

needs_date = 数据中是日期，因此这里也必须是日期，如`2024-03-30`
needs_number = 数据中是普通数值，因此这里也必须是数值
not_a_date = “{ $text }”不是日期
