void show(const Chart& chart);
