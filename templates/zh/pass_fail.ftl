### The Chinese of ../en/pass_fail.ftl.

title = 成败型试验

too_many_failures = `failures`大于`trials`
    .advice = 更正其中之一

survived = { $units }个产品中有{ $survivors }个未失效。该试验不能说明其他时刻的情况。

method = 置信限为Clopper-Pearson置信限，其实际覆盖率不低于标称的置信水平。
symbols = n为试验产品数，r为失效数。
assumptions = 受试产品为随机样本，各产品的成败相互独立。
