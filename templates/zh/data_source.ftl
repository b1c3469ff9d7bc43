### The Chinese of ../en/data_source.ftl.

rows_used = 所用行数
groups = 按{ $by }分组

## Rows that were not used

empty_rows = 已略去（空行）
zero_count = 已略去（数量为0）
missing_readings = 已略去（测量值缺失）
units_rows = 已略去（单位行）
notes = 已略去（表格下方的注释）
other_table = 已略去（下方的另一表格）
not_kept = 已略去（`where`：{ $header }不是{ $values }）
excluded = 已略去（`exclude`：{ $header }为{ $values }）

## How it was read

format = 格式
encoding = 编码
separator = 分隔符
sheet = 工作表
header = 表头
decimal_mark = 小数点
status = 状态
date_order = 日期顺序
time_zone = 时区
open_alarms = 尚未结束的告警
idle_survivors = 没有时间的未失效产品（不影响结果）
files = 文件
other_sheets = 不含此类表格的工作表
other_columns = 未读取的列
layout = 布局
columns = 列
units_row = 单位行
cell_units = 单元格中的单位
filled_down = 向下填充
unit_names = 产品名称
joined_groups = 合并的组
as_of = 数据截至
first_day_failures = 首日失效（按一天之内失效计）
overnight_alarms = 次日结束的告警
specimens = 试样
chosen_events = 所选事件

## What is said under those labels

also = { $before }；{ $how }
role = `{ $role }`：{ $headers }
unit_of = { $header }以{ $unit }为单位
filled = { $header }（{ $cells }个单元格）
joined = { $name }并入{ $group }
number_in_name = “{ $name }”取为{ $number }
