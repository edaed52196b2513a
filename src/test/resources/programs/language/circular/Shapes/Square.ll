public auto Area = int(int side) { return Rectangle.Area(side, side); };
