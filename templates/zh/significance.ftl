### The Chinese of ../en/significance.ftl.

test =
    { $kind ->
        [anderson-darling] 基于模拟的Anderson-Darling检验
        [bartlett] Bartlett检验
        [bartlett-weibull] 威布尔形式的Bartlett检验
        [changing-rate] 速率变化检验
        [changing-scatter] 波动变化检验
        [dispersion] 计数的Pearson检验
        [extreme-increment] 最极端增量检验
        [extreme-residual] 最极端残差检验
        [lag-one] 一阶自相关检验
        [laplace] Laplace检验
        [log-rank] 对数秩检验
        [normal-units] Anderson-Darling检验
        [poisson-count] 泊松计数检验
        [predictive-t] 预测t检验
        [refitted-distance] 基于重新拟合的观测点距离检验
        [shared-bend] 共同弯曲趋势的t检验
        [wider-family] 相对于更一般分布族的似然比检验
       *[likelihood-ratio] 似然比检验
    }

evidence = { $test }，p = { $p }
overwhelming_evidence = { $test }，p < 1e-15

## Why there is no test

no_statistic = 未检验：无法计算统计量。
few_failures = 未检验：失效数太少。
few_failures_for_their_kind = 未检验：此类数据至少需要20个失效才能检验。
few_distinct_times = 未检验：发现失效的不同时刻太少。
few_refits = 未检验：能够拟合的模拟样本太少。
no_wider_fit = 未检验：更一般的分布族无法拟合。
fixed_spread = 未检验：离散程度已固定。
many_levels = 未检验：应力水平太多，无法逐一拟合。
few_levels_with_spread = 未检验：失效数足以单独估计离散程度的应力水平不足两个。
few_failing_levels = 未检验：有失效的应力水平太少，加速模型恰好通过所有这些水平。
no_fit_by_level = 未检验：各水平无法逐一拟合。
no_fit_by_group = 未检验：失效数足以单独拟合的组太少。
limited_population = 未检验：该检验假定所有产品均可能失效。
no_increments = 未检验：没有任何产品具有两个测量值。
few_increments = 未检验：增量太少。
few_repairs = 未检验：维修不足四次。
one_unit = 未检验：只有一个产品。
few_readings = 未检验：退化轨迹的测量值太少，无法显示弯曲趋势。
no_separate_fit = 未检验：两个数据源无法分别拟合。
few_readings_for_test = 未检验：测量值或产品太少。
few_levels = 未检验：应力水平太少，加速模型恰好通过所有水平。
no_wider_model = 未检验：更一般的模型无法拟合。
