<x:stylesheet xmlns:x="http://www.w3.org/1999/XSL/Transform">
	<!-- names -->
	<x:template match="n">
		<x:value-of select="a"/>
		<x:text/>
		<x:if test="b">
			, <x:value-of select="b"/>
			and so on
		</x:if>
		<x:if test="c">
			<!-- none -->
		</x:if>
	</x:template>
</x:stylesheet>
