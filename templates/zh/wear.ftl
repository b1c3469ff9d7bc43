### The Chinese of ../en/wear.ftl.

## Failures

few_readings = 对该模型而言，测量值或不同的测量时刻太少。
    .advice =
        { $method ->
            [process-fit] 该模型需要测量过至少两次的产品，且增量个数须多于参数个数。
                设置`time_scale = "linear"`或`unit_variation = false`，各可减少一个参数。
           *[other] 请选用参数较少的`path`，或用`fixed`固定一个参数。
        }
few_readings_each =
    { $method ->
        [destructive-fit] 每个批次只有一个试样，无法区分批次效应与试样间的波动。
       *[other] 各产品的测量值个数均不多于其自身的参数个数，无法区分测量误差与产品间的差异。
    }
    .advice =
        { $method ->
            [destructive-fit] 请删除`batch_effect`。
           *[other] 请减少`random`中列出的参数。若每个产品只测量过一次，
                请设置`kind = "specimens"`并使用`destructive-fit`。
        }
few_units =
    { $method ->
        [destructive-fit] 该模型至少需要{ $needed }个批次，才能反映批次间的差异。
       *[other] 该模型至少需要{ $needed }个产品，才能反映产品间的差异。
    }
    .advice =
        { $method ->
            [destructive-fit] 请删除`batch_effect`，或用`fixed`固定一个参数。
            [process-fit] 设置`unit_variation = false`可将所有产品视为相同，但这需要其他证据支持。
           *[other] 请检查`unit`列。若只需这几个产品自身的寿命，请使用`pseudo-life`。
                若每行各是一个试样，请设置`kind = "specimens"`并使用`destructive-fit`。
        }
no_scatter = 测量值与模型完全重合，因此似然函数没有极大值。
    .advice = 请提供实测的原始值，而非取自拟合曲线的值。
moves_away = 测量值朝远离失效阈值的方向变化。
    .advice =
        请检查`threshold`和`direction`。若二者无误且试验中未出现退化，采用{ $method ->
            [process-fit] `process = "wiener"`
           *[other] `path = "linear"`和`effects = "normal"`
        }仍可得到寿命的置信下限。
turns_back = 产品{ $unit }的测量值在时刻{ $time }出现反向变化，而伽马过程和逆高斯过程不允许反向变化。
    .advice = 请使用`process = "wiener"`；若波动来自测量，再设置`reading_error = true`。
shape_undetermined = 似然函数没有极大值：测量值的弯曲方式与该模型不符，或尚未充分显现该模型的弯曲。
    .advice =
        { $method ->
            [process-fit] 请尝试`time_scale = "linear"`，或改用`mixed-paths`。
           *[other] 请尝试`path = "auto"`，或用`fixed`将一个参数固定为已知值。
        }
acceleration_undetermined = 测量值无法限定加速因子：出现退化的应力水平太少，或各应力未相互独立地变化。
    .advice = 请延长较低应力水平下的试验时间，或给定已知的`activation_energy`、`exponent`或`coefficient`。
scatter_undetermined = 无法区分测量值自身的波动与测量值之间的差异。
    .advice =
        { $method ->
            [process-fit] 若多数增量只有量具的一个分度，请使用`process = "wiener"`并设置`reading_error = true`；
                否则请提高测量频次。
            [destructive-fit] 请删除`batch_effect`。
           *[other] 请减少`random`中列出的参数。
        }
unsettled = 用于计算置信限的抽样未收敛：测量值对该模型或与之相近的备选模型约束不足。
    .advice =
        { $method ->
            [process-fit] 请指定一种`process`；若已知退化是线性的，也可设置`time_scale = "linear"`。
            [destructive-fit] 请指定一种较简单的`path`，或用`fixed`固定一个参数。
           *[other] 请指定一种较简单的`path`，或减少`random`中列出的参数，或用`fixed`固定一个参数。
        }设置`interval = "none"`则只给出估计值。

## Checks

no_bend = 未发现测量值有模型无法描述的弯曲（{ $evidence }）。
bend =
    退化{ $speeds_up ->
        [yes] 加快
       *[no] 减慢
    }的程度超出模型的描述（{ $evidence }）。
    .advice =
        因此，对超出末次测量时刻的寿命，其估计值{ $speeds_up ->
            [yes] 偏长
           *[no] 偏短
        }，且其置信限未计入这一偏差。{ $method ->
            [process-fit] 若设置了`time_scale = "linear"`，请将其删除；或用`transform`将信号线性化。
           *[other] 请比较`path`的其他形式，或用`transform`将信号线性化。
        }若损失量始终占剩余量的固定比例，则取对数后呈线性。
        若产品只是在初期有一段稳定过程，可用`from`将其排除。
residuals_fit = 残差可视为相互独立、服从正态分布且离散程度一致（{ $evidence }）。
residuals_persist = 同一产品的相邻残差趋于同向（{ $evidence }）。
    .advice =
        因此，其测量值所含的信息比表面上少，置信区间偏窄，`remaining-life`的区间尤甚。{ $method ->
            [process-fit] 若每个产品各有一条光滑的退化轨迹，请使用`mixed-paths`。
           *[other] 若`path-form`给出警告，请先予以解决。若退化轨迹随机游走，请使用`process-fit`。
        }
residuals_cancel = 同一产品的相邻残差趋于相互抵消（{ $evidence }）。
    .advice =
        { $method ->
            [process-fit] 测量误差会造成这种现象，使过程的波动显得比实际大，低分位寿命偏短。
                请使用`process = "wiener"`并设置`reading_error = true`，或改用`mixed-paths`。
           *[other] 请查看残差，判断是否有两台量具或两名操作人员轮流测量。
        }
scatter_changes =
    波动随{ $method ->
        [process-fit] 退化
       *[other] 测量值的增大
    }而{ $grows ->
        [yes] 增大
       *[no] 减小
    }{ $method ->
        [process-fit] ，超出了该过程所能解释的程度
       *[other] { "" }
    }（{ $evidence }）。
    .advice =
        模型假定波动恒定，因而对测量值的加权不当，置信限可能不成立。{ $method ->
            [process-fit] 若增量与已达到的水平成比例，请按`transform = "log-ratio"`拟合，
                并在该尺度上给出失效阈值。
            [mixed-paths] 若波动随时间累积，请使用`process-fit`。若波动与实测值成比例，
                请设置`transform = "log"`，并将`threshold`设为失效时实测值的对数。
           *[other] 若波动与测量值成比例，请设置`transform = "log"`；
                如有`threshold`，将其设为失效时实测值的对数。
        }
outlier = { $reading }偏离模型的程度超出随机波动的范围（{ $evidence }）。
    .advice =
        该值使拟合发生偏移，并使离散程度增大。请予以核查，仅当确属测量差错时才可剔除：
        模型无法描述真实的突变，置信限也未计入突变。
of_unit = 产品{ $unit }在{ $time }时的测量值{ $value }
of_specimen = { $time }时的测量值{ $value }
of_aged_specimen = 在{ $stress }下老化{ $time }后的测量值{ $value }
units_fit = 各产品退化速率的分布与模型相符（{ $evidence }）。
units_misfit = 各产品退化速率的分布与模型不符（{ $evidence }）。退化最快的是产品{ $unit }。
    .advice =
        因此，早期失效可能远多于置信限所反映的程度。若产品来自不同批次，请用`by`分别拟合；
        否则请先用`pseudo-life`、再用`kaplan-meier`考察各产品自身的寿命。

law_fits = 退化速率符合加速模型（{ $evidence }）。
law_misfits =
    退化速率不符合{ $is_known ->
        [yes] 假定的加速关系
       *[no] 加速模型
    }（{ $evidence }）。
    .advice =
        使用条件下的结果依赖于这一关系。请在图中查看哪个应力水平发生偏离。若是最严酷的水平，
        则可能出现了另一种失效机理，请用`exclude`将其排除；否则{ $is_known ->
            [yes] 请改由数据估计该系数。
           *[no] 请尝试其他`law`。
        }
one_mechanism = 各应力水平下退化轨迹的形状一致（{ $evidence }）。
other_mechanism = 不同应力水平下退化轨迹的形状不同（{ $evidence }）。
    .advice =
        这说明应力的作用不只是加快退化，较严酷的水平可能无法代表使用条件。
        若`path-form`给出警告，请先予以解决；否则请用`exclude`排除最严酷的水平，并比较前后的结果。

within_reach =
    各项结果均未超过最长测量时间（{ $has_stress ->
        [yes] 相当于使用条件下的{ $oldest }
       *[no] { $oldest }
    }）的5倍。
extrapolation =
    有一项结果达到最长测量时间（{ $has_stress ->
        [yes] 相当于使用条件下的{ $oldest }
       *[no] { $oldest }
    }）的{ $stretch }倍。
    .advice =
        该结果依赖于退化轨迹的形式，任何置信限都未计入试验范围之外可能发生的变化。
        请延长试验时间，或用`sensitivity`步骤比较不同形式。
already_failed = 按拟合结果，全部产品中有{ $share }在全新时即已越过失效阈值。
    .advice =
        更高可靠度所对应的寿命为0。请检查`threshold`和`direction`；
        若设置了`transform`，失效阈值应按变换后的尺度给出。
no_crossing = 按拟合结果，全部产品中有{ $share }永远不会达到失效阈值。
    .advice =
        这一结论依赖于远超测量范围处的退化轨迹形式，并使平均寿命为无穷大。
        请检查`threshold`和`direction`，并只以置信下限为依据。
no_spread = 测量值未显示出各产品的寿命有差异，因此各项寿命的估计值均相同。
    .advice =
        真实的差异可能被波动掩盖，此时低分位寿命的估计值偏长。
        请以置信限为依据，置信限已计入这一点。
starts_elsewhere = { $form }轨迹从0开始，而测量值约从{ $start }开始。
    .advice =
        拟合曲线只能靠弯曲来弥补这一差距，所得寿命因而有误。请选用自带初始值的轨迹，
        如`linear`或`offset-power`，或以变化量的形式给出测量值。

## Sentences

chosen = 依据数据，从{ $tried }个模型中选定{ $model }。
allows_for_rivals = 置信限对{ $rivals }同样成立。

## Tables

candidates = 候选模型（由优到劣）
model = 模型
log_likelihood = 对数似然
standing = 选用情况
winner = 选定
rival = 置信限对其同样成立
members =
    { $is_destructive ->
        [yes] 试样数
       *[no] 产品数
    }

## Figures

readings = 测量值
unaged = 未老化
readings_figure = 测量值与拟合的总体
readings_caption =
    { $is_destructive ->
        [yes] 每个点代表一个试样。曲线为拟合均值，其带状区域包含90%的试样。
       *[no] 点为测量值。曲线代表中位产品，其带状区域包含90%产品的真实退化量。
    }
censored = 删失值（绘于其界限处）
some_drawn =
    { $is_destructive ->
        [yes] { $all }个批次
       *[no] { $all }个产品
    }中仅绘出{ $drawn }个。

forecast = 使用条件下的预测
forecast_caption =
    带状区域与失效阈值相交处即开始出现失效。{ $is_beyond ->
        [yes] 在最长测量时间右侧，曲线依赖于退化轨迹的形式。
       *[no] { "" }
    }
age_in_use = 使用条件下的等效时间
median = 中位数
nine_in_ten =
    { $is_destructive ->
        [yes] 90%的试样
       *[no] 90%的产品
    }
its_bounds = 计入拟合误差
oldest_on_test = 最长测量时间

residuals = 残差
residual_axis = 残差（以标准差为单位）
residuals_caption =
    残差应在0附近呈均匀的带状分布，约有二十分之一超出±2。呈弯曲状说明轨迹形式不当，
    呈漏斗状说明波动不恒定。

speed_against = 退化速率与{ $stress }的关系
speed_axis = 退化速率（相对于使用条件的倍数）
speed_caption =
    图中的线为加速模型。{ $has_points ->
        [yes] 点为各应力水平不受该模型约束时拟合的速率，应位于线的附近。
       *[no] { "" }
    }
law = 加速模型
own_speeds = 各应力水平自身的速率
in_use = 使用条件

## The method

posterior_bounds = 置信限取参考先验下后验分布的分位数，产品较少时也可作为置信限使用。
stress_symbols = A为相对于使用条件的加速因子，μ₀为使用条件下的μ。
clock = 应力只改变退化速率，不产生其他影响：t为使用条件下的等效时间。
