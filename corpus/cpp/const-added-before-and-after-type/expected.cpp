<<<<<<< left
void show(const Chart& chart);
=======
void show(Chart const& chart);
>>>>>>> right
