void show(Chart const& chart);
