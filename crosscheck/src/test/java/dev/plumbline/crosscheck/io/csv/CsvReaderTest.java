package dev.plumbline.crosscheck.io.csv;

import static dev.plumbline.crosscheck.io.Solved.solve;

import dev.plumbline.crosscheck.io.Inputs;
import org.junit.jupiter.api.Test;

class CsvReaderTest {
  @Inputs(
      """
      0,0,4,0,0,4 @@ 8
      0, 0, 4, 0, 0, 4,~,,,,,,~ @@ 8
      0;0;4,5;0;0;4 @@ 9
      0\t0\t4,5\t0\t0\t4 @@ 9
      0,0,2,0,2,2,1,3,0,2 @ --corners 5 @ 5
      Y_2,"note, long",x0,Y0,x_2 (m),p1.x,p1.y~4,"a ""b""~c",0,0,0,4,0 @@ 8
      sep=;~Plots, as of May;;~~x1;y1;x2;y2;x3;y3~0;0;4;0;0;4 @@ 8
      x1\ty1\tz1\tx2\ty2\tx3\ty3\tnote~0\t0\t7\t4\t0\t0\t4\ta @@ 8
      x1|y1|x2|y2|x3|y3~0|0|4|0|0|4 @@ 8
      # x1,y1,x2,y2,x3,y3~0,0,4,0,0,4 @ --format csv @ 8
      x1,y1,x2,y2,x3,y3,x4,y4~0,0,2,0,0,2,,~5,5,6,5,6,6,5,6 @@ 3
      name,shape~Triangle (2),"TRIANGLE ((0 0,4 0,0 4))" @@ 8
      1;POLYGON ((0 0,4 0,0 4))~2;POLYGON EMPTY @@ 8
      Plots (2024)~wkt~POLYGON ((0 0,4 0,0 4)) @@ 8
      id,geom~7,"SRID=4326;POLYGON ((0 0,~4 0,0 4))" @@ 8
      a,b~"POLYGON ((0 0,4 0,0 4))","POLYGON ((0 0,2 0,0 2))" @ --column B @ 2
      a,b~"POLYGON ((0 0,4 0,0 4))","POLYGON ((0 0,2 0,0 2))" @ --column 1 @ 8
      x1,y1,x2,y2,x3,y3,g~0,0,4,0,0,4,POINT (1 1) @ --column x1 @ 8
      """)
  void reads(String text, String options, String area) {
    solve(text, options).gives(area);
  }

  @Inputs(
      """
      0;0;1,250;0;0;2,0 @@ 1.25
      0;0;1,250;0;0;2 @ --decimal-mark comma @ 1.25
      0;0;1,250;0;0;2 @ --decimal-mark point @ 1250
      0;0;1.250;0;0;2 @ --decimal-mark comma @ 1250
      0;0;1.250;0;0;2.0 @@ 1.25
      0,0,1.250,0,0,2 @@ 1.25
      0;0;1.250,5;0;0;2 @@ 1250.5
      0;0;1 250,5;0;0;2 @@ 1250.5
      0,0,"1,250.5",0,0,2 @@ 1250.5
      0,0,"1,250,000",0,0,2 @@ 1250000
      0;0;1,5E1;0;0;2 @@ 15
      """)
  void settlesTheDecimalMark(String text, String options, String area) {
    solve(text, options).gives(area);
  }

  @Inputs(
      """
      0;0;1,250;0;0;2 @@ -:1: two readings fit '1,250': 1.250 (--decimal-mark comma), or 1250
      0;0;1.250;0;0;2 @@ two readings fit '1.250'
      0\t0\t1.250\t0\t0\t2,5 @@ two readings fit '1.250'
      0;0;1,250;0;0;2.5 @@ two readings fit '1,250'
      0;0;1,250;0,5;0;2.5 @@ two readings fit '1,250'
      0;0;1,5;0;0;2 @ --decimal-mark point @ '1,5' is not a number with that --decimal-mark
      0;0;1,2,3;0;0;2 @@ '1,2,3' is not a number
      1,0,0,4,0,0,4 @@ 7 columns are neither...add a header
      1,0,0,4,0,0,4,9~2,1,1,5,1,1,5,9 @@ two readings fit...--corners 4
      0,5,0,5,4,5,0,5,0,5,4,5 @@ 12 columns...--corners 6
      0,0,4,0,0,4~0,0,4,5,0,0,4 @@ -:2: the row has 7 cells
      2~0,0,4,0,0,4 @@ -:1: ...a table has no count
      a,b,c,d,e,f~0,0,4,0,0,4 @@ -:1: the header does not name
      x1,y1,x2,y2,x3,y3,n~0,0,4,0,0,4 @@ -:2: the row has 6 cells
      x1,y1,x2,y2,x3,y3~~0,0,,0,0,4 @@ -:3: column 3 is empty
      x1,y1,x2,y2,x3,y3~0,0,4,0,, @@ column 5 is empty
      x1,y1,x2,y2,x3,y3,x4~0,0,4,0,0,4,1 @@ there is no column y4
      x1,y1,x2,y2,x3,y3,X1~0,0,4,0,0,4,1 @@ two columns are named 'X1'
      0,0,1,0,0,1~x1,y1,x2,y2,x3,y3~0,0,4,0,0,4 @@ -:1: a row of numbers stands above the header
      x1,y1,x2,y2,x3,y3~0,0,4,0,0,4~0,0,"4,0,0,4 @@ -:3: a quoted cell is not closed
      n,x1,y1,x2,y2,x3,y3~a,0,0,4,0,0,4~Total,0,0,4,0,0,4 @@ -:3: 'Total' marks a summary
      id,outline~1,lost~2,"POLYGON ((0 0,2 0,0 2))" @@ -:2: expected a geometry
      WKT~lost~"POLYGON ((0 0,2 0,0 2))" @ --format csv @ -:2: expected a geometry
      x,y~0,0~4,0~0,4 @@ found no columns
      a,b~"POLYGON ((0 0,4 0,0 4))","POLYGON ((0 0,2 0,0 2))" @@ --column 'a' or --column 'b'
      a,b~"POLYGON ((0 0,4 0,0 4))",~,"POLYGON ((0 0,2 0,0 2))" @@ -:3: two columns hold geometry
      a,b~"POLYGON ((0 0,4 0,0 4))",1 @ --column c @ there is no column 'c'
      x1,y1,x2,y2,x3,y3,g~0,0,4,0,0,4,POINT (1 1) @@ --column 'g'...--column 'x1'
      id,g~1,"POLYGN ((0 0,4 0,0 4))"~2,"POLYGON ((0 0,2 0,0 2))" @@ -:2: expected a geometry
      id,g~1,POLYGON ((0 0,4 0,0 4)) @@ -:2: ...put it in double quotes
      """)
  void refuses(String text, String options, String message) {
    solve(text, options).isRefused(message);
  }

  @Test
  void saysWhatItSkips() {
    solve("id,g~1,~2,NULL~3,\"POLYGON ((0 0,4 0,0 4))\"")
        .givesWithWarning("8", "2 records without geometry");
    solve("My plots~0,0,4,0,0,4").givesWithWarning("8", "skipped the title 'My plots'");
  }
}
