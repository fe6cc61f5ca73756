<!DOCTYPE r [<!ENTITY e "<b>x</b>"><!ATTLIST r d CDATA "1">]>
<?p q?>
<r>
	<t>&e; </t>
	<c><![CDATA[ a  < ]]></c>
	<s xml:space="preserve"> <a/> <d xml:space="default"> <a/> </d></s>
</r>
