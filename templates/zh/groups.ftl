### The Chinese of ../en/groups.ftl.

name = { $by }为{ $group }的组
headline = { $by }为{ $group }的组：{ $sentence }
for_group = { $by }为{ $group }的组：{ $message }
for_groups = { $by }为{ $group }的组（{ $others }同此）：{ $message }
ran_for_each = 该步骤对{ $by }的{ $groups }个取值分别运行。
only_first_shown = 仅绘制并详列前{ $shown }个组；全部结果见`results.json`。
others_differ = 以下针对{ $group }组，其他组有所不同。

## The table and the figures

table = 各组的比较
status = 状态
status_word =
    { $status ->
        [ok] 正常
        [skipped] 已跳过
       *[failed] 失败
    }
warning = 有警告
together = { $title }：各组叠加
curves = 每条线是一个组的可靠度估计值；如有{ $interval }，则以阴影表示。
for_worst_group = { $by }为{ $group }的组最差：{ $message }{ $others }的结论与之相同。
some_of =
    共{ $groups }个组，此处仅列出{ $order ->
        [lowest] 结果最低的几个
        [highest] 结果最高的几个
       *[first] 前几个
    }；全部各组的比较见该步骤的表格。
some_drawn = 图中只有{ $groups }个组中的{ $drawn }个，未必包含最差的组。
