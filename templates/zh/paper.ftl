### The Chinese of ../en/paper.ftl.

share_failed = 累积失效概率
position = { $time }，累积失效{ $share }
scale = 特征寿命η
shape = 形状参数β
mu = 位置参数μ
sigma = 尺度参数σ
parameters = { $fit }：{ $location }，{ $spread }

## The box on a probability plot

equals = { $symbol } = { $value }
in_use = { $equation }（使用条件）
counts = 失效{ $failures }个，未失效{ $survivors }个
of_group = { $group }：{ $note }
exponent = 指数{ $equation }
