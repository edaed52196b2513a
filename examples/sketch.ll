// A window to draw in, on blank paper or over a picture.
//
//     laboras run sketch.ll /windows /ref:System.dll /ref:System.Drawing.dll
//         /ref:System.Windows.Forms.dll -- [PICTURE]
use System;
use System.Collections.Generic;
use System.Drawing;
use System.Drawing.Drawing2D;
use System.Drawing.Imaging;
use System.IO;
use System.Windows.Forms;

// Each stroke is a function that draws it, so undoing one is forgetting it.
const auto strokes = List<void(Graphics)>();
Bitmap paper;
Color ink = Color.Black;

auto Stroke = void(Graphics)(List<Point> points, Color colour)
{
    return void(Graphics surface)
    {
        auto pen = Pen(colour, 4);
        pen.LineJoin = LineJoin.Round;
        surface.DrawLines(pen, points.ToArray());
        pen.Dispose();
    };
};

auto Draw = void(Graphics surface)
{
    surface.Clear(Color.White);
    surface.DrawImage(paper, 0, 0, paper.Width, paper.Height);
    surface.SmoothingMode = SmoothingMode.AntiAlias;
    for (auto stroke in strokes)
        stroke(surface);
};

auto Save = void()
{
    auto dialog = SaveFileDialog();
    dialog.Filter = "PNG pictures|*.png";
    if (dialog.ShowDialog() != DialogResult.OK)
        return;
    auto picture = Bitmap(paper.Width, paper.Height);
    Draw(Graphics.FromImage(picture));
    try
    {
        picture.Save(dialog.FileName, ImageFormat.Png);
    }
    catch (SystemException problem)
    {
        MessageBox.Show(problem.Message, "Not saved");
    }
};

List<Point> unfinished;

auto Canvas = Control()
{
    auto canvas = PictureBox();
    canvas.Dock = DockStyle.Fill;
    canvas.Paint += void(object sender, PaintEventArgs e) { Draw(e.Graphics); };
    canvas.MouseDown += void(object sender, MouseEventArgs e)
    {
        unfinished = List<Point>({e.Location, Point(e.X + 1, e.Y)});
        strokes.Add(Stroke(unfinished, ink));
    };
    canvas.MouseMove += void(object sender, MouseEventArgs e)
    {
        if (e.Button == MouseButtons.None || unfinished == null)
            return;
        unfinished.Add(e.Location);
        canvas.Invalidate();
    };
    return canvas;
};

auto Tools = Control(Control canvas)
{
    auto bar = ToolStrip();
    auto add = ToolStripItem(string text, void() action)
    {
        auto button = bar.Items.Add(text);
        button.Click += void(object sender, EventArgs e)
        {
            action();
            canvas.Invalidate();
        };
        return button;
    };
    for (auto colour in {Color.Black, Color.Crimson, Color.SeaGreen, Color.RoyalBlue})
        add(colour.Name, void() { ink = colour; }).ForeColor = colour;
    add("Undo", void() { if (strokes.Count > 0) strokes.RemoveAt(strokes.Count - 1); });
    add("Save", Save);
    return bar;
};

auto Show = void()
{
    auto canvas = Canvas();
    auto tools = Tools(canvas);
    auto window = Form();
    window.Text = "Sketch";
    window.Controls.AddRange({canvas, tools});
    window.ClientSize = Size(paper.Width, paper.Height + tools.Height);
    Application.Run(window);
};

entry auto Main = int(string[] args)
{
    if (args.Length > 0 && !File.Exists(args[0]))
    {
        Console.Error.WriteLine("sketch: {0}: no such file", args[0]);
        return 1;
    }
    paper = args.Length > 0 ? Bitmap(args[0]) : Bitmap(640, 400);
    Show();
    return 0;
};

// runtime: mono
// flags: /windows /ref:System.dll /ref:System.Drawing.dll /ref:System.Windows.Forms.dll
// args: missing.png
// err: sketch: missing.png: no such file
// exit: 1
