### The Chinese of ../en/compare_groups.ftl.

title = 组间比较

## Keys and data

needs_known_schedule = 在应力剖面下，只有加速因子已知才能比较各组
    .advice = 给定各应力的`activation_energy`、`exponent`或`coefficient`
no_such_baseline = 没有任何一行的`{ $column }`为“{ $baseline }”
baseline_has_no_rows = 这些行中没有任何一行的`{ $column }`为基准组“{ $baseline }”。
    .advice = 另行指定`baseline`，或检查数据源的`where`、`exclude`和`by`。
one_group = 所有行的`{ $column }`取值相同，因此无从比较。
    .advice = 各组必须位于同一数据源中，且未被其`by`拆分，也未被其`where`排除。
many_groups = `{ $column }`有{ $groups }个不同的取值，而最多只能比较{ $most }个组。
    .advice =
        应指定组别所在的列。若该列是影响寿命的数值，可将其用作`life-fit`的`stress`；
        若要对许多组分别拟合，可使用`by`。
undetermined =
    { $has_slopes ->
        [yes] 各组寿命分别估计时，数据不能确定离散程度和加速模型。
       *[no] 各组寿命分别估计时，数据不能确定离散程度。
    }
    .advice =
        { $has_slopes ->
            [yes] 至少需有一组在每种应力的两个水平下均有失效，
                否则应给定应力的`activation_energy`或`exponent`。
           *[no] 至少需有一组在两个不同时刻有失效，否则应给定威布尔分布的`shape`。
        }

## Checks

equal_spread = 数据未显示各组寿命的离散程度存在差异（{ $evidence }）。
unequal_spread = 各组寿命的离散程度存在差异（{ $evidence }）。
    .advice =
        不能用单一数值比较各组：某一组可能在早期占优，而在后期落后。
        查看概率图上各直线的交点。用`by`和`life-fit`分别拟合各组，再比较所关心的寿命指标。
same_law = 数据未显示应力对各组的影响存在差异（{ $evidence }）。
other_laws = 应力对各组的影响存在差异（{ $evidence }）。
    .advice =
        比较结果是各试验应力下的平均情况，在使用条件下可能不成立。
        用`by`和`life-fit`分别拟合各组，再比较其在使用条件下的寿命。
family_misfits = 各组不服从{ $family }分布（{ $evidence }）。
    .advice = 置信限未计入这一点。查看概率图，并尝试其他分布族。对数秩检验不假定分布族。
open =
    对于{ $groups }，数据至多只能给出其相对于基准组寿命的单侧置信限。
    相比较的两组中有一组没有失效或失效数太少。

## Sentences

verdict =
    { $verdict ->
        [longer] 较长
        [shorter] 较短
       *[undecided] 无法判定
    }
finding =
    { $verdict ->
        [longer] “{ $group }”的寿命长于“{ $baseline }”。
        [shorter] “{ $group }”的寿命短于“{ $baseline }”。
       *[undecided] 数据不能表明“{ $group }”与“{ $baseline }”何者寿命更长。
    }
effect =
    { $is_ratio ->
        [yes] “{ $group }”与“{ $baseline }”的寿命之比
       *[no] “{ $group }”的寿命减去“{ $baseline }”的寿命所得的差
    }
more_units =
    若估计值正确，再增加约{ $units }个产品，分配给两组并按相同方式试验，
    则有{ $power }的概率能够作出判定。
too_close = 若估计值正确，即使产品数增至一百倍也无法作出判定。
test_longer = 失效数不足，应延长试验时间。
decided =
    { $verdict ->
        [longer] 以下各组的寿命长于“{ $baseline }”：{ $groups }。
       *[shorter] 以下各组的寿命短于“{ $baseline }”：{ $groups }。
    }
undecided = 其余{ $all }个组中，有{ $groups }个组无法由数据判定与“{ $baseline }”的差别。
fitted = { $groups }个组均采用{ $family }分布，各组寿命分别估计，离散程度相同。
known_shape = 形状参数取为{ $shape }。
common_shape = 公共形状参数为{ $shape }。
common_sigma = 公共σ为{ $sigma }。
rough_log_rank = 部分组的失效数很少，因此对数秩检验的p值可能严重偏小。各项结论不依赖于该检验。
one_law = 应力对各组的作用相同。各组的中位寿命在{ $stress }下给出。
together = 置信限已针对{ $comparisons }项比较放宽，使其对所有比较同时成立。
tests_ignore_units = 各项检验将所有寿命数据视为相互独立，因此其p值可能偏小。

## Tables

verdict_on = 对{ $group }的结论
against = 各组与“{ $baseline }”的比较及其{ $interval }
baseline = 基准组
ratio = 寿命比
difference = 寿命差
units_to_settle = 作出判定需增加的产品数
tests = 对所有组的总体检验
hypothesis = 假设
statistic = 统计量
degrees = 自由度
p_value = p值
log_rank = 失效率相同，不限分布族（对数秩）
same_life = 离散程度相同的前提下寿命相同
same_spread = 离散程度相同
same_distribution = 分布相同

## Figures

probability_caption =
    图中各组单独拟合，并给出其{ $interval }。各直线平行即支持离散程度相同。
    即使寿命不同，置信带也可能重叠：结论以表中的置信限为依据。
contours = 似然等高线
contours_caption =
    每条线以约{ $confidence }的置信水平围出一个组的两个参数。
    区域互不重叠的组，其寿命或离散程度存在差异。
moved_to_use = 各时间已按加速模型折算到使用条件，图中未绘出该模型的误差。
unfitted = { $groups }的失效数太少，无法单独拟合。
groups_drawn = { $all }个组中仅绘出前{ $drawn }个。

## The method

method =
    所有组共用一个似然函数。置信限由其轮廓似然得到{ $is_spread_known ->
        [yes] 。
       *[no] ，临界值取自以失效数为样本量的t分布；对于正态或对数正态的完全样本，该置信限是精确的。
    }当置信区间不包含“无差异”时给出结论。
symbols =
    { $is_ratio ->
        [yes] z为该分布族的标准化变量，ρ为组g与基准组的寿命之比。
       *[no] z为该分布族的标准化变量，δ为组g与基准组的寿命之差。
    }
assumptions =
    各产品的失效相互独立，且各组在试验设备、试验日期等其他影响寿命的因素上没有差别。
    无法判定并不意味着相等。
