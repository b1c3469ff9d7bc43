### The Chinese of ../en/terms.ftl.

key =
    { $key ->
        [data] 数据
        [model] 寿命模型
        [models] 寿命模型
        [confidence] 置信水平
        [sides] 置信限的单双侧
        [seed] 随机数种子
        [time_unit] 时间单位
        [file] 文件
        [transform] 变换
        [interval] 置信限的计算方法
        [draws] 抽样次数
        [significance] 检查的显著性水平
        [distribution] 分布
        [components] 子总体数
        [estimator] 估计方法
        [shape] 威布尔形状参数β
        [shape_between] 形状参数β的先验范围
        [shape_at_least] 威布尔形状参数β的最小值
        [mode] 失效模式
        [limited_population] 仅部分产品会失效
        [baseline] 基准组
        [parameters] 参数
        [stress] 应力
        [column] { $method ->
            [rating] 所评定的应力
            [forecast] 批次所在列
           *[other] 数据列
        }
        [law] 加速模型
        [use] 使用条件
        [test] { $method ->
            [simulation-check] 试验
            [curve-check] 试验
           *[other] 试验条件
        }
        [unit] 单位
        [activation_energy] 激活能（eV）
        [exponent] 指数
        [coefficient] 系数
        [schedule] 应力剖面
        [schedule_by] 应力剖面所在列
        [ramp] 序进至下一阶段
        [mission] 任务剖面
        [share] 时间占比
        [name] 名称
        [off] 停机
        [from] 起始时间
        [to] 终止时间
        [threshold] 失效阈值
        [direction] 退化方向
        [path] 退化轨迹形式
        [fixed] 给定的参数
        [random] 因产品而异的参数
        [effects] 随机参数的分布
        [process] 随机过程
        [time_scale] 时间尺度
        [unit_variation] 考虑产品间差异
        [reading_error] 考虑测量误差
        [start] 新产品的初始值
        [retention] 失效时的保持率
        [batch_effect] 考虑批次效应
        [age] 已使用时间
        [remaining_at] 所求剩余寿命的可靠度
        [fit_error] 拟合误差
        [paths] 历史退化数据
        [lifetimes] 历史寿命数据
        [prior] 先验
        [integration] 积分方法
        [a] 1/σ²的形状参数
        [b] 1/σ²的速率参数
        [c] 漂移系数的方差与σ²之比
        [d] 平均漂移系数
        [at] { $method ->
            [forecast] 各期末距今的时间
           *[other] 更新时刻
        }
        [trials] 试验产品数
        [failures] { $method ->
            [test-plan] 允许失效数
           *[other] 失效数
        }
        [time] { $method ->
            [pass-fail] 试验时间
            [rating] 要求寿命
           *[other] 时间
        }
        [reliability] 可靠度
        [mean_life] 平均寿命
        [fit] 失效率（FIT）
        [good_mean_life] 合格产品的平均寿命
        [producer_risk] 生产方风险
        [plan] 试验方案
        [units] 受试产品数
        [pick] 取样方式
        [stop_at_failure] 截尾失效数
        [stop_at_time] 截尾时间
        [total_time] 总试验时间
        [duration] 单个产品的试验时间
        [approximation] 近似方法
        [min_duration] 保留告警的最短时长
        [max_duration] 保留告警的最长时长
        [merge_within] 告警合并间隔
        [first] 起始时已开始的正常工作时间
        [fleet] 在役产品数
        [form] 曲线形式
        [points] 观测点
        [rank_by] 排序依据
        [targets] 目标可靠度
        [costs] 费用
        [planned] 计划更换
        [failure] 故障后更换
        [lower] 置信下限
        [upper] 置信上限
        [simulated] 仿真结果
        [simulated_runs] 各次仿真的结果
        [simulated_curve] 仿真曲线
        [tolerance] 容差
        [required] 要求值
        [structure] 系统结构
        [k] 所需正常部件数
        [parts] 部件
        [count_at] 所求役龄
        [warranty] 保修期
        [shipments] 发货（距今时间：数量）
        [replace] 更换失效产品
        [cost] 每次失效的费用
        [vary] 变动的输入
        [values] 所取的值
        [watch] 考察的结果
       *[other] `{ $key }`
    }
choice =
    { $value ->
        [auto] { $key ->
            [interval] 按数据类型自动选择
           *[other] 由数据选定
        }
        [none] { $key ->
            [censoring] 未截尾
           *[other] 无
        }
        [increasing] 递增
        [decreasing] 递减
        [weibull] 威布尔
        [weibull-3] 三参数威布尔
        [lognormal] 对数正态
        [lognormal-3] 三参数对数正态
        [exponential] 指数
        [normal] 正态
        [loglogistic] 对数逻辑斯蒂
        [logistic] 逻辑斯蒂
        [extreme-value] 极值
        [gamma] 伽马
        [wiener] 维纳
        [inverse-gaussian] 逆高斯
        [linear] 线性
        [proportional] 比例
        [power] 幂函数
        [logarithmic] 对数
        [saturating] 饱和
        [offset-power] 带截距的幂函数
        [sigmoid] S形
        [scaled-exponential] 带系数的指数
        [offset-exponential] 带常数项的指数
        [arrhenius] 阿伦尼斯
        [eyring] 艾林
        [inverse-power] 逆幂律
        [peck] Peck
        [coffin-manson] Coffin-Manson
        [mle] 极大似然
        [rank-regression] 秩回归（时间对秩）
        [rank-regression-y] 秩回归（秩对时间）
        [fisher] Fisher矩阵
        [student] t分布
        [monte-carlo] 蒙特卡洛
        [likelihood] 似然比
        [modified-likelihood] 修正似然比
        [pivotal] 枢轴量
        [pivotal-and-likelihood] 枢轴量与似然比
        [bootstrap] 自助法
        [posterior] 后验分布
        [greenwood] Greenwood公式
        [draws] 部件抽样
        [quadrature] 数值积分
        [gibbs] Gibbs抽样
        [include] { $key ->
            [fit_error] 计入
           *[other] 计入
        }
        [ignore] 不计入
        [drop] 不计入
        [failure-terminated] 定数截尾
        [time-terminated] 定时截尾
        [first] 按顺序取前若干个
        [random] 随机抽取
        [cox] Cox近似
        [kaplan-meier] 计入未失效产品（Kaplan-Meier）
        [failures-only] 仅用失效产品
        [r2] R²
        [r2-anova] 方差分析R²
        [series] 串联
        [parallel] 并联
        [k-of-n] n中取k
        [right] 右截尾
        [left] 左删失
        [interval] 区间删失
        [change] 变化量
        [loss] 损失量
        [relative-change] 相对变化量
        [relative-loss] 相对损失量
        [log] 对数
        [log-ratio] 对数比
       *[other] `{ $value }`
    }

## Other values

flag =
    { $is_yes ->
        [yes] 是
       *[no] 否
    }
nothing = 无
all = 全部
differs_by_group = 各组不同
entry = { $label }：{ $value }
entries = { $before }；{ $last }
bracketed = （{ $table }）
more_lines = 另有{ $more }项，见研究文件全文
