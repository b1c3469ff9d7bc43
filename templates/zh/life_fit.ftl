### The Chinese of ../en/life_fit.ftl.

title = 寿命分布

## Keys

shape_needs_weibull = `{ $key }`是普通威布尔分布的形状参数
    .advice = 设置`distribution = "weibull"`，或删除`{ $key }`
is_no_line =
    { $key ->
        [limited_population] 有限失效总体在概率图上不是直线，无法用秩回归拟合
        [components] 混合分布在概率图上不是直线，无法用秩回归拟合
        [shape_between] 秩回归不能使用形状参数的先验
       *[distribution] 伽马分布或带位置参数的分布在概率图上不是直线，无法用秩回归拟合
    }
    .advice = 删除`estimator`
one_elaboration =
    { $first ->
        [distribution] 伽马或三参数分布族不能与`{ $key }`同时使用
       *[other] `{ $first }`不能与`{ $key }`同时使用
    }
    .advice = 各用一个步骤分别拟合，再用`compare`比较
shape_is_open = 使用`{ $key }`时形状参数由估计得到，不能同时给定
    .advice = 删除`shape`或`{ $key }`
no_range = `shape_between`是形状参数的最小值和最大值，两者应至少相差1%
    .advice = 写成`[1.5, 3]`的形式，或改为给定已知的`shape`
prior_has_own_bounds = 使用`shape_between`时，上下限取后验分布的分位数
    .advice = 删除`interval`
threshold_needs_known_law = 有应力时，只有加速因子已知才能拟合位置参数
    .advice =
        给定各应力的`activation_energy`、`exponent`或`coefficient`，
        或改用`"weibull"`或`"lognormal"`
family_has_no_clock =
    在{ $family }分布族中，应力使寿命平移而非按比例加速，因此不能使用{ $key ->
        [schedule] `schedule`
        [mission] `mission`
        [components] 带应力的混合分布
       *[stress] 已知的系数
    }
    .advice = 改用基于ln t的分布族：`"weibull"`、`"lognormal"`、`"loglogistic"`或`"exponential"`
needs_known_schedule =
    在应力剖面下，{ $key ->
        [distribution] 该分布族
       *[other] `{ $key }`
    }要求加速因子已知
    .advice =
        给定各应力的`activation_energy`、`exponent`或`coefficient`，或{ $key ->
            [distribution] 改用`"weibull"`或`"lognormal"`
           *[other] 删除`{ $key }`
        }
no_modes = `{ $data }`不含失效模式
    .advice = 寿命数据的失效模式取自某一列：`columns = { "{" } mode = "…" { "}" }`
no_such_mode = 没有任何一行的失效模式为“{ $mode }”
mode_of_inspections =
    检测数据中的某一失效模式不能单独拟合：两次检测之间各模式相互竞争，
    拟合时略去其他模式会误判该模式的寿命。
    .advice =
        删除`mode`：对全部失效作一次拟合即得整个产品的寿命，无需`system`。
        若要分别拟合各模式，应给出各失效的精确时间。

## Checks

unknown_mode = 有{ $rows }行失效记录未注明失效模式，对本模式按未失效计。
    .advice = 若其中有属于本模式的，则本模式的寿命被高估。
candidates_agree = 拟合优度相近的分布族均未给出明显不同的结果。
candidates_disagree =
    { $rival }分布族与{ $best }分布族的拟合优度相近，但结果不一致：
    { $quantity }按前者为{ $theirs }，按后者为{ $ours }。
    .advice =
        { $is_allowed_for ->
            [yes] 置信限对两者均成立，但估计值取决于所选的分布族。
           *[no] 置信限未考虑前一分布族。
        }应根据失效机理选择分布族，而不应根据其结果取舍。
rival_has_no_estimate = 指数分布族之所以入选，只是因为这些数据无法确定{ $rival }分布的离散程度。
    .advice =
        耗损可能任意急剧，因此结果没有置信限，估计值也意义不大。
        根据对失效机理的了解给定`distribution`及其`shape`，
        或在已试验的时间范围内使用`kaplan-meier`。
equal_spread = 各应力水平下寿命的离散程度无显著差异（{ $evidence }）。
unequal_spread = 各应力水平下寿命的离散程度存在差异（{ $evidence }）。
    .advice =
        各水平的失效机理可能不同，因此使用条件下的寿命及其置信限可能有很大偏差。
        应分析失效产品，并剔除失效方式不同的水平。
separated = 该应力剖面能够区分分布的形状与加速因子。
confounded =
    本试验难以区分分布的形状与加速因子，
    加速因子的不确定度是形状参数已知时的{ $times }倍。
    .advice =
        置信限已计入这一点，但估计值可能有很大偏差，且依赖于分布族。
        给定威布尔分布的`shape`，或应力的`activation_energy`或`exponent`，
        或增加第二种应力剖面的试验。
family_fits = 数据与{ $family }分布不矛盾（{ $evidence }）。
mixed = 混合{ $family }
family_misfits = 数据不服从{ $family }分布（{ $evidence }）。
    .advice =
        低分位寿命和高可靠度所受影响最大，且置信限未计入这一点。查看概率图，并{ $has_tried_all ->
            [yes] 按失效模式或批次划分数据，或尝试`components = 2`。
           *[no] 尝试其他分布族或`components = 2`，或按失效模式或批次划分数据。
        }
levels_off = 若累积失效数趋于平稳而多数产品仍在工作，可尝试`limited_population = true`。
no_limit = 全部产品均可能失效时拟合最好，因此`fraction`为1，且没有置信限。
    .advice = 结果与普通拟合相同。
plain_does_worse =
    { $is_mixture ->
        [yes] 两个分量的拟合优于单一{ $family }分布（{ $evidence }）。
            其他分布族的单一总体也可能拟合得同样好。
       *[no] 引入位置参数后，拟合优于普通{ $family }分布（{ $evidence }）。
    }
plain_does_as_well =
    { $is_mixture ->
        [yes] 单一{ $family }分布与混合分布拟合得同样好（{ $evidence }）。
       *[no] 不带位置参数的普通{ $family }分布拟合得同样好（{ $evidence }）。
    }
    .advice =
        { $is_mixture ->
            [yes] 两个分量可能只是样本的偶然现象。
           *[no] 并不存在的无失效期会使低分位寿命显得过于乐观。
        }{ $is_allowed_for ->
            [yes] 结果的置信限对两种拟合均成立。
           *[no] 置信限未计入这一点。
        }除非失效机理另有依据，否则应使用普通分布族。
prior_agrees = 数据与`shape_between`不矛盾（{ $evidence }）。
prior_conflicts =
    数据所指示的形状参数{ $is_steeper ->
        [yes] 高于
       *[no] 低于
    }`shape_between`允许的范围（{ $evidence }）。
    .advice =
        结果是数据与先验均不支持的折中，其可信区间过窄。
        核实这些产品的失效机理是否与该范围所依据的机理相同；若不同，拟合时不要使用该范围。
few_failures = 仅有{ $failures }个失效，{ $interval }置信限的实际覆盖率可能低于标称的置信水平。
    .advice =
        应留出裕度{ $remedy ->
            [shape] ，或给定威布尔分布的`shape`或`shape_between`，这样所需的失效数较少。
            [auto] ，或将`interval`保持为`auto`，其覆盖率更有保证。
           *[none] ，或延长试验时间。
        }
open_interval = 在该置信水平下，数据不能同时给出{ $parameters }的置信上限和置信下限。
    .advice = 超出数据范围的结果意义不大。
negative_life = 按{ $family }分布，有{ $share }的寿命小于零，因此低分位寿命没有意义。
    .advice = 改用基于ln t的分布族，如威布尔分布或对数正态分布。
stress_shifts_life =
    在该分布族中，应力使寿命平移而非按比例缩放，因此各加速因子均按中位寿命计算，
    且没有置信限。
many_levels = 应力水平多于{ $most }个时，各水平下的结果不给出置信限。

## The conditions under which the answers hold

for_mode = 仅考虑失效模式{ $mode }时
for_mode_at_use = 仅考虑失效模式{ $mode }时，在{ $stress }下

## Sentences

fitted_to =
    根据{ $stress ->
        [constant] { $levels }个应力水平下的
        [changing] { $levels }种应力剖面下的
       *[none] { "" }
    }{ $failures }个失效和{ $survivors }个未失效产品，拟合{ $is_mixture ->
        [yes] 由两个{ $family }分布构成的混合分布。
       *[no] { $family }分布。
    }
chosen_family = 该结果基于{ $family }分布（能够拟合的候选分布族共{ $families }个，取AICc最小者）。
holds_for_rivals = 置信限对数据未能排除的{ $families }同样成立。
rival_family = { $family }分布
holds_for_other_paths = 对于测量值未能排除的其他形式的退化轨迹，置信限对其给出的寿命同样成立。
allows_for_units = 由于同一产品提供了多个寿命数据，置信限已视产品间的波动按需放宽。
of_flawed_units =
    只有{ $share }的产品可能失效。分布参数针对这部分产品，而各项结果针对全部产品。
unfitted_family = { $family }分布族无法拟合。
shape_of =
    { $is_gamma ->
        [yes] 伽马分布的形状参数k
       *[no] 威布尔分布的形状参数β
    }
wear_out = 失效率随使用时间增加而上升（耗损）。
early_failures = 失效率随使用时间增加而下降（早期失效）。
no_trend = 数据不能表明失效率随使用时间增加是上升还是下降。
fraction =
    { $is_mixture ->
        [yes] 寿命较短的子总体所占比例
       *[no] 可能失效的产品所占比例
    }
threshold = 无失效期（位置参数）
holds_for_plain = 置信限对数据未能排除的单一普通{ $family }分布同样成立。
rests_on_prior =
    该结果基于如下先验：威布尔形状参数以{ $mass }的概率介于{ $least }与{ $most }之间。
    所给上下限为可信限，仅在该先验成立时有效。

## Tables

bounds = 置信限
shape = 形状参数
candidates = 分布族（由优到劣）
family = 分布族
log_likelihood = 对数似然
laws = 加速模型
from_parameter = 对应参数
levels =
    { $is_limited ->
        [yes] 应力水平及可能失效产品的中位寿命
       *[no] 应力水平
    }
equivalent_lives = 使用条件下的等效寿命
row = 行
state = 状态
count = 数量
time_in_use = 等效使用时间
failed = 失效
failed_by = 此前已失效
survived = 未失效

## Figures

probability = { $family }分布概率图
probability_caption =
    { $is_curve ->
        [yes] 数据点靠近曲线即支持该拟合；该拟合在这种概率纸上不是直线。
       *[no] 数据点靠近直线即支持{ $family }分布。
    }未失效产品不绘出，但会影响各点的位置。
levels_caption =
    按该模型，{ $is_limited ->
        [yes] 每个水平对应一条曲线，曲线在可能失效的产品比例处趋于平稳。
       *[no] 各水平对应相互平行的直线。
    }若数据点的走势比对应的线更陡或更平缓，则提示存在另一种失效机理。
levels_drawn = { $all }个应力水平中，仅绘出了{ $drawn }个水平的失效点。
fit = 拟合
no_failures_at = { $label }，无失效
other_levels = 其他应力水平
groups_caption = 各组分别拟合，阴影为其{ $interval }。即使寿命不同，置信带也可能重叠。
in_use = 使用条件：{ $stress }
probability_in_use = 使用条件下的概率图
probability_in_use_caption =
    各失效均按{ $is_scheduled ->
        [yes] 其应力剖面全程的加速因子
       *[no] 其所在水平的加速因子
    }折算到使用条件。数据点反映分布的形状，其在时间轴上的位置则依赖于加速模型。
life_against = 寿命与{ $stress }的关系
life_against_caption =
    加速模型将寿命由试验水平外推到使用条件。{ $is_known ->
        [yes] 其斜率为假定值，因此置信带不随外推而变宽。
       *[no] 外推越远，置信带越宽。
    }
points_adjusted = 数据点已按其他应力在使用条件下的取值折算。
flawed_lives = 各条线表示可能失效产品的寿命，这些产品占全部产品的{ $share }。
flawed_life = 可能失效产品的{ $life }
joint_region = { $confidence }联合置信域
contour_caption = 曲线以约{ $confidence }的置信水平同时包含两个参数。圆点为似然函数的极大值点。
level_contours_caption =
    对失效数不少于3、可单独拟合的应力水平，每条曲线以约{ $confidence }的置信水平包含其两个参数。
    若失效机理相同，各区域在纵轴上的位置应大致相同。
use_condition = 使用条件
prior_and_posterior = 形状参数的先验与后验
prior_caption =
    各曲线均按其峰值归一化。若后验与先验重合，则形状参数来自先验而非这些数据。
    后验位于先验的边缘则表明两者存在冲突。
plausibility = 相对可能性
prior = 先验
posterior = 后验
data_alone = 仅凭数据

## The method. $chosen is whether the program picked the kind of bounds.

by_likelihood = 参数由全部失效和未失效产品的联合似然函数取极大得到。
by_posterior = 估计值为后验中位数，形状参数采用对数正态先验。
by_interior_maximum = 在位置参数介于0与首次失效时间之间的范围内，参数取似然函数最高的极大值点。
by_sound_maximum =
    从多个初值出发搜索，在两个分量均未收缩到少数几个失效上的极大值点中，参数取似然最高者。
by_ranks =
    估计值取自{ $estimator ->
        [rank-regression-y] 中位秩对时间
       *[other] 时间对中位秩
    }的最小二乘回归直线。置信限取自极大似然拟合，并放宽至包含该直线。
posterior_bounds =
    { $is_stated ->
        [yes] 可信限为对后验分布{ $draws }次抽样的分位数。
       *[no] 置信限为对弱先验下的后验分布{ $draws }次抽样的分位数，并略向外放宽，
            使实际覆盖率达到标称的置信水平。
    }
exact_bounds =
    { $chosen ->
        [yes] 针对这些数据选用的置信限
       *[no] 置信限
    }由枢轴量法经{ $draws }次模拟重复试验得到，在该样本量下精确成立。
pivotal_bounds = 置信限由枢轴量法经{ $draws }次模拟重复试验得到。
wider_bounds =
    { $chosen ->
        [yes] 针对这些数据选用的置信限
       *[no] 置信限
    }取似然比置信限与枢轴量置信限（{ $draws }次模拟重复试验）中的较宽者，
    因为对于定时截尾试验，单用任何一种都可能过窄。
likelihood_bounds =
    { $chosen ->
        [yes] 针对这些数据选用的置信限
       *[no] 置信限
    }为似然比置信限，由各量的轮廓似然得到。
modified_bounds =
    { $chosen ->
        [yes] 针对这些数据选用的置信限
       *[no] 置信限
    }为经Barndorff-Nielsen小样本修正（r*）的似然比置信限。
fisher_bounds = 置信限由Fisher信息矩阵得到，属于大样本近似。
monte_carlo_bounds =
    置信限为对Fisher信息矩阵所确定的正态分布{ $draws }次抽样的分位数，属于大样本近似。
bootstrap_bounds = 置信限为{ $draws }次随机加权重新拟合结果的分位数。

symbols =
    { $is_normal ->
        [yes] F为时间t前的累积失效概率，Φ为标准正态分布函数。
       *[no] F为时间t前的累积失效概率。
    }
assumptions =
    各产品的失效相互独立，产品来自{ $is_mixture ->
        [yes] 比例恒定的两个总体，
       *[no] 同一总体，
    }且没有产品因即将失效而被撤出。该分布族在数据范围之外同样适用。
accelerated_assumptions =
    从各试验应力直至使用条件，失效机理均相同，因此离散程度不变，加速模型全程适用。
    各产品的失效相互独立。
posterior_median = 后验中位数
