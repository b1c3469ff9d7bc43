### The Chinese of ../en/label.ftl.

age = 役龄
estimate = 估计值
failures = 失效数
life = 寿命
observed = 观测值
parameter = 参数
parameters = 参数
quantity = 指标
reliability = 可靠度
standard_error = 标准误
survivors = 未失效数
threshold = 失效阈值
time = 时间
unit = 产品
units = 产品数
verdict = 结论
r_squared = R²
aicc_above_best = AICc与最优值之差

## A layer of a figure with its bounds, and what a point shows on hovering

with_interval = { $layer }，{ $interval }
value_at = { $at }时为{ $value }
reading = 产品{ $unit }：{ $time }时为{ $value }
of_units = 产品{ $units }：{ $hint }
tied = ×{ $units }

## The columns of the bounds beside an estimate

lower = 置信下限
upper = 置信上限
lower_of = { $quantity }下限
upper_of = { $quantity }上限
failed_units = 失效
surviving_units = 未失效
