### The Chinese of ../en/step.ftl.

title = { $method }“{ $name }”

## An input that is taken as "step.lower"

lower_curve_of = “{ $name }”（取其{ $level }单侧置信下限）
at_lower_bound = { $name }（{ $level }单侧置信下限）

## Keys

one_of = `{ $step }`需要`{ $first }`和`{ $second }`中的一个，且只能有一个
    .advice =
        { $both ->
            [yes] 删去其中一个
           *[no] 添加其中一个
        }
remove_it = 删去它
no_such_check = `{ $owner }`没有名为“{ $check }”的检查
no_reason = 接受警告`{ $check }`时没有给出理由
    .advice = 写明为何有此警告结果仍然可信；报告会原文列出该理由

## Failures and checks

no_model = `{ $input }`没有给出寿命模型。
    .advice =
        `wiener-update`或`remaining-life`仅对单个产品给出寿命模型（用`where`选定该产品，或使用`by`）；
        `compare`须有`data`；`wiener-prior`的`start`须未达到失效阈值。
model_too_large = 该模型嵌套的模型数超过了{ $limit }个的上限。
    .advice = 同一部件有多个时，请在`parts`中重复其名称。
unpaired_group = “{ $input }”中没有可与之对应的组“{ $group }”。
    .advice = 请用`where`使两个数据源具有相同的组。
internal_fault = 程序在该步骤中发生内部错误。
    .advice = 请连同研究文件一起报告此问题。
few_refits = { $asked }次自助法重新拟合中，仅{ $kept }次得到了估计值。
    .advice = 缺失的正是极端情形，因此置信区间偏窄。请改用更简单的模型，或增加数据。
constant_rate = 恒定失效率
form_fits = 数据与{ $form }不矛盾（{ $evidence }）。
form_misfits = 数据与{ $form }相矛盾（{ $evidence }）。
    .advice =
        结果以此为前提，而置信限并未考虑该前提不成立的情形。请让`life-fit`选择分布，
        或使用不假定分布的`kaplan-meier`。
lower_bound_of = { $name }（单侧置信下限）
