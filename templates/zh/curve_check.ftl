### The Chinese of ../en/curve_check.ftl.

title = 仿真曲线与试验的对比

## Keys, failures and checks

several_curves = 这些数据包含多条曲线
    .advice = 若每次仿真各有一条轨迹，请使用`simulated_runs`
tolerance_out_of_order = `tolerance`中的时间必须递增
    .advice = 请按时间顺序写作`[[时间, 宽度], …]`
no_readings = 试验在`from`与`to`之间没有测量值。
not_positive = 时刻{ $time }有一个测量值不大于0，而{ $family }分布要求测量值大于0。
    .advice = 请使用`normal`，或用`from`推迟起始时刻。
blind_times = 在时刻{ $times }无法判定：试验在该处只有一个测量值或测量值没有差异，或仿真未覆盖该处。
    .advice = 请设置`from`和`to`以排除这些时刻。

## Sentences

curve_is = 仿真曲线的结论：{ $spans }。
verdict_at = 在{ $time }处{ $verdict }
verdict_over = 在{ $from }至{ $to }之间{ $verdict }
against = 在每个时刻，分别将仿真结果与置信水平γ下的精确单侧容许限进行比较。

## The table and the figure

dangerous_times = 判为危险的时刻数
points = 各时刻的结论
confidence = 置信水平
figure = 仿真曲线与试验的置信带
caption =
    { $direction ->
        [increasing] 仿真结果位于置信带下方为危险。
       *[decreasing] 仿真结果位于置信带上方为危险。
    }不同的结论用不同的标记表示。
hint = { $time }时为{ $value }：{ $verdict }
