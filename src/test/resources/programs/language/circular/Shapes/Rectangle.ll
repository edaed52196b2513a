int[] unit = {1};
public auto Area = int(int width, int height) { return width * height * unit[0]; };
