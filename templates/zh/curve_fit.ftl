### The Chinese of ../en/curve_fit.ftl.

title = 可靠度拟合曲线

survivors_left_out = 观测点未计入未失效产品，这会低估可靠度。
    .advice = 删除`points`以计入这些产品。
the_form = { $form }曲线形式

## The section

follows = 用{ $form }曲线拟合{ $points }个观测点，R²为{ $r2 }。
no_distribution =
    该曲线不是寿命分布：它从{ $start }开始，下降至{ $floor }。此范围之外的可靠度没有对应的寿命。
figure = 拟合曲线与观测点
caption = 每个点为一次失效，位于观测曲线相应阶梯的中点。
fitted_curve = 拟合曲线

## The method

method =
    先搜索各局部极小值，再作不加权最小二乘拟合，曲线取值限制在0至1之间。{ $interval ->
        [none] 未要求给出置信限。
        [bootstrap] 置信限为随机加权重新拟合结果的分位数。
       *[auto] 置信限为随机加权重新拟合结果的分位数，并放宽至极大似然拟合的置信限；
            若曲线形式不是寿命分布，则放宽至观测曲线的置信限。
    }
assumptions = 该曲线形式在最后一次失效之后同样适用。对拟合所用数据的R²较高并不能证明这一点。
