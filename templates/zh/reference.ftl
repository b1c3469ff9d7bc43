### The Chinese of ../en/reference.ftl.

clopper_1934 = Clopper and Pearson (1934).
fu_2019 = 傅惠民、文歆磊、杨海峰（2019），《可靠性仿真检验方法》。
ma_2011 = 马小兵、王晋忠、赵宇（2011），《基于伪寿命分布的退化数据可靠性评估方法》。
meeker_1998 = Meeker and Escobar (1998), Statistical Methods for Reliability Data.
shi_2008 = 史栋杰等（2008），《电信系统可靠性评估方法案例研究》。
wang_2012 = 王小林、郭波、程志君（2012），《融合多源信息的维纳过程性能退化产品的可靠性评估》。
escobar_2003 = Escobar, Meeker, Kugler and Kramer (2003), Accelerated destructive degradation tests: data, models, and analysis.
escobar_1999 = Escobar and Meeker (1999), Statistical prediction based on censored life data.
lu_1993 = Lu and Meeker (1993), Using degradation measures to estimate a time-to-failure distribution; Meeker, Escobar and Lu (1998), Accelerated degradation tests: modeling and analysis.
processes =
    维纳过程：Whitmore and Schenkelberg (1997)；伽马过程：Park and Padgett (2005)；
    逆高斯过程：Ye and Chen (2014)。
