### The Chinese of ../en/family.ftl.

name =
    { $family ->
        [weibull] 威布尔
        [lognormal] 对数正态
        [exponential] 指数
        [normal] 正态
        [loglogistic] 对数逻辑斯蒂
        [logistic] 逻辑斯蒂
        [gamma] 伽马
        [weibull-3] 三参数威布尔
        [lognormal-3] 三参数对数正态
       *[extreme-value] 极值
    }
