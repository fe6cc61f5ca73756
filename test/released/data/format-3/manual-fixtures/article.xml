<article xml:id="sourdough">
  <title>Keeping a starter</title>
  <section>
    <title>Feeding</title>
    <para>Stir in <quantity unit="g">50</quantity> of flour and as much water, then
      leave the jar <emphasis>loosely</emphasis> covered.<footnote>A tight lid can burst.</footnote></para>
    <para>It is ready when it smells of yoghurt — not of <term ref="acetone">nail varnish</term>.</para>
    <listing xml:space="preserve">day 1    feed
day 2    feed, discard half
day 3    bake</listing>
  </section>
</article>
