// Conway's Game of Life in a window. Click a cell to flip it; the space bar pauses.
//
//     laboras run life.ll /windows /ref:System.dll /ref:System.Drawing.dll /ref:System.Windows.Forms.dll
use System;
use System.Drawing;
use System.Windows.Forms;

const int Columns = 48;
const int Rows = 32;
const int CellSize = 12;

auto alive = bool[Columns, Rows];
int generation;

// The board wraps around at its edges.
auto Neighbours = int(int x, int y)
{
    int count;
    for (int dx in {-1, 0, 1})
        for (int dy in {-1, 0, 1})
            if ((dx != 0 || dy != 0) && alive[(x + dx + Columns) % Columns, (y + dy + Rows) % Rows])
                count++;
    return count;
};

auto ForEachCell = void(void(int, int) visit)
{
    for (int x = 0; x < Columns; x++)
        for (int y = 0; y < Rows; y++)
            visit(x, y);
};

auto Step = void()
{
    auto next = bool[Columns, Rows];
    ForEachCell(void(int x, int y)
    {
        auto around = Neighbours(x, y);
        next[x, y] = around == 3 || (around == 2 && alive[x, y]);
    });
    alive = next;
    generation++;
};

auto Paint = void(object sender, PaintEventArgs e)
{
    ForEachCell(void(int x, int y)
    {
        if (alive[x, y])
            e.Graphics.FillRectangle(Brushes.SeaGreen, x * CellSize, y * CellSize, CellSize - 1, CellSize - 1);
    });
};

entry auto Main = void()
{
    auto random = Random();
    ForEachCell(void(int x, int y) { alive[x, y] = random.Next(4) == 0; });

    auto board = PictureBox();
    board.Dock = DockStyle.Fill;
    board.BackColor = Color.White;
    board.Paint += Paint;
    board.MouseDown += void(object sender, MouseEventArgs e)
    {
        alive[e.X / CellSize % Columns, e.Y / CellSize % Rows] ^= true;
        board.Invalidate();
    };

    auto window = Form();
    window.Text = "Life";
    window.FormBorderStyle = FormBorderStyle.FixedSingle;
    window.MaximizeBox = false;
    window.ClientSize = Size(Columns * CellSize, Rows * CellSize);
    window.Controls.Add(board);

    auto clock = Timer();
    clock.Interval = 100;
    clock.Tick += void(object sender, EventArgs e)
    {
        Step();
        window.Text = "Life: generation " + generation;
        board.Invalidate();
    };
    window.KeyDown += void(object sender, KeyEventArgs e)
    {
        if (e.KeyCode == Keys.Space)
            clock.Enabled = !clock.Enabled;
    };

    clock.Start();
    Application.Run(window);
};

// flags: /windows /ref:System.dll /ref:System.Drawing.dll /ref:System.Windows.Forms.dll
// runtime: mono
// run: no
