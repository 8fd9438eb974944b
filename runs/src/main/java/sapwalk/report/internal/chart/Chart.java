package sapwalk.report.internal.chart;

/** The content of a figure. Values that are NaN, or that a log axis cannot show, are left out when it is drawn. */
public sealed interface Chart permits Curves, Bars, HeatMap, NetworkChart {}
