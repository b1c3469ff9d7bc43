### The Chinese of ../en/average.ftl.

title = 简单平均

## Failures and checks

needs_exact_times = 求平均值需要大于0的精确时间。
    .advice = 使用`life-fit`。
all_failed = 所有时间均以失效告终。
censored = { $all }个时间中有{ $censored }个并非以失效告终，但求平均时按失效处理。
    .advice = 这会低估平均寿命；`life-fit`能够计入此类截尾数据。

## The section

mean = { $times }个时间的平均值为{ $mean }。
method = 以各时间的算术平均值作为指数分布的平均寿命。
symbols = 求和遍及全部n个时间。
assumptions = 失效率恒定，且所有时间均以失效告终。
