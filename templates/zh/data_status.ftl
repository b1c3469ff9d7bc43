### The Chinese of ../en/data_status.ftl.

summary = 失效：{ $failed }；未失效：{ $others }
with_left = { $summary }；在所给时间之前已失效：{ $values }
with_start = { $summary }；观测开始：{ $values }
none = 无

missing = { $cell }未给出状态
    .advice =
        请补填，或指明状态为空的含义，如`survived = [""]`或`failed = [""]`；
        若表示“同上”，请将该列列入`fill_down`
unknown = { $cell }不是已知的状态
    .advice =
        请用`failed = ["…"]`列出表示失效的值，或用`survived = ["…"]`列出表示未失效的值；
        首次检测前已失效的产品，其状态为`left`
unclear = { $cell }既可能表示失效，也可能表示未失效
    .advice = 请用`failed = ["…"]`列出所有表示失效的值；其余的值即表示未失效
ambiguous_column = `{ $header }`列有歧义：其中的`1`或`yes`可能表示未失效，也可能表示失效
    .advice =
        请指明哪个值表示失效：若是`0`和`no`，请写`failed = [0]`；
        若是`1`和`yes`，请写`failed = [1]`

## Values that nothing explains. $values is a list of `quoted`.

quoted = “{ $value }”
unlisted = 状态为{ $values }的行被计为未失效，因为`failed`未列出该状态。
    .advice = 若它们是失效，则结果过于乐观：请将该状态加入`failed`。否则请将其列入`survived`。
absent = 没有任何行的状态是`failed`所列的“{ $absent }”，而状态为{ $values }的行被计为未失效。
    .advice = 若这些行是失效，则结果过于乐观：请更正`failed`。否则请将其状态列入`survived`。
passed_over = 状态{ $values }不是已知的状态，因此相应各行仅按其端点读取。
    .advice =
        若它表示未失效，请将其列入`survived`；若表示失效，请列入`failed`。
        若该列并非寿命的状态，请在`columns`中添加`status = false`。

## Columns without a role

nothing_unused = 未使用的列中没有疑似状态或数量的列。
unused_status = `{ $header }`列疑似状态列，但未用作状态，因此未失效产品可能被计为失效。
    .advice =
        若它是状态列，请在`columns`中添加`status = "{ $header }"`。
        否则请在其中添加`status = false`。
unused_count = `{ $header }`列疑似数量列，但未被使用，因此每行只计一次。
    .advice =
        若它是数量列，请在`columns`中添加`count = "{ $header }"`。
        否则请在其中添加`count = false`。
unused_censoring = `{ $header }`列似用于标记删失的测量值，但未被使用。
    .advice = 这些测量值被当作精确值。请将其逐一写成界限，如`>28.3`。

sides = `failed`列出了`"left"`和`"right"`，但`"left"`始终表示“在此时间之前已失效”。
    .advice = 若它们指的是损坏的一侧，请在文件中改用其他名称，如`LH`。
as_listed = 按`failures`和`survivors`所列
