void show(Chart& chart);
