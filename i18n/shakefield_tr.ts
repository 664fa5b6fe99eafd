<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr" sourcelanguage="en">
<!-- Model-translated; not yet checked by a native speaker. -->
<context>
<name>ShakeField</name>
<message>
<location filename="../core/formats/archives.py" />
<source>files</source>
<translation>dosya</translation>
</message>
<message>
<location filename="../core/formats/archives.py" />
<source>bytes</source>
<translation>bayt</translation>
</message>
<message>
<location filename="../core/formats/archives.py" />
<source>Split {name} into smaller files.</source>
<translation>{name} dosyasını daha küçük dosyalara bölün.</translation>
</message>
<message>
<location filename="../core/formats/archives.py" />
<source>{name} is damaged, or protected by a password. Save or download it again.</source>
<translation>{name} bozuk veya parola korumalı. Yeniden kaydedin ya da indirin.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>{layer} has no velocities. Check its columns.</source>
<translation>{layer} içinde hız yok. Sütunlarını kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Left out {rows}: a value is zero or negative.</source>
<translation>{rows} dışarıda bırakıldı: bir değer sıfır veya negatif.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>curves</source>
<translation>eğri</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Split the table.</source>
<translation>Tabloyu bölün.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>{layer} needs the columns frequency_hz and velocity_m_s. Rename them, or set FREQUENCY_FIELD and VELOCITY_FIELD. Its fields are: {fields}.</source>
<translation>{layer} için frequency_hz ve velocity_m_s sütunları gerekir. Yeniden adlandırın veya FREQUENCY_FIELD ile VELOCITY_FIELD değerlerini verin. Alanları: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Columns of {layer}: {columns}.</source>
<translation>{layer} sütunları: {columns}.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>The velocities are all under 10, so they are read as km/s.</source>
<translation>Hızların tümü 10'un altında olduğundan km/s olarak okunur.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>The deviations are read as velocities, not as those of their logs.</source>
<translation>Sapmalar logaritmanın sapması olarak değil, hız olarak okunur.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Points without a deviation get {sd:.0%}.</source>
<translation>Sapması verilmeyen noktalar için {sd:.0%} alınır.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>A curve needs at least four frequencies.</source>
<translation>Bir eğri için en az dört frekans gerekir.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Frequencies must lie between 0.05 and 500 Hz. Check the column and its unit.</source>
<translation>Frekanslar 0.05 ile 500 Hz arasında olmalıdır. Sütunu ve birimini kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>Velocities must lie between 30 and 4000 m/s. Check the column and its unit.</source>
<translation>Hızlar 30 ile 4000 m/s arasında olmalıdır. Sütunu ve birimini kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>A deviation is larger than its velocity. Check the column and its unit.</source>
<translation>Bir sapma kendi hızından büyük. Sütunu ve birimini kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/dispersion_curves.py" />
<source>The wavelength must fall as the frequency rises. Check the columns.</source>
<translation>Frekans arttıkça dalga boyu azalmalıdır. Sütunları kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>Check that {name} is the right file.</source>
<translation>{name} dosyasının doğru dosya olduğunu denetleyin.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>XML elements</source>
<translation>XML öğesi</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>{name} defines XML entities, which are not read. Remove &lt;!ENTITY.</source>
<translation>{name} XML varlıkları tanımlıyor; bunlar okunmaz. &lt;!ENTITY tanımlarını kaldırın.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>{name} is not valid {kind} ({cause}). It may be cut short: get a new copy.</source>
<translation>{name} geçerli bir {kind} dosyası değil ({cause}). Yarım kalmış olabilir: yeni bir kopyasını edinin.</translation>
</message>
<message>
<location filename="../core/formats/documents.py" />
<source>{name} is nested more than {limit} levels deep. Check that it is the right file.</source>
<translation>{name} dosyasındaki iç içe yapı {limit} düzeyden daha derin. Doğru dosya olduğunu kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{name} holds no rupture or event file. Add the earthquake's rupture.json or event.xml from ShakeMap, an OpenQuake rupture, a slip model or QuakeML.</source>
<translation>{name} içinde kırılma veya olay dosyası yok. Depremin ShakeMap rupture.json ya da event.xml dosyasını, bir OpenQuake kırılmasını, bir kayma modelini veya QuakeML ekleyin.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>Files used: {files}.</source>
<translation>Kullanılan dosyalar: {files}.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{path} does not exist. Check the path.</source>
<translation>{path} yok. Yolu kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>Choose the folder of one earthquake.</source>
<translation>Tek bir depremin klasörünü seçin.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{name} holds different files of one kind in several folders, such as {file}. Choose the folder of one earthquake.</source>
<translation>{name} birkaç klasörde aynı türden farklı dosyalar içeriyor; örneğin {file}. Tek bir depremin klasörünü seçin.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>{file} is used, not {others}. To use another, keep only that one in the folder.</source>
<translation>{file} kullanıldı; {others} kullanılmadı. Başka birini kullanmak için klasörde yalnızca onu bırakın.</translation>
</message>
<message>
<location filename="../core/formats/downloads.py" />
<source>Station lists joined: {files}.</source>
<translation>Birleştirilen istasyon listeleri: {files}.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name} is no coherency model. Make one with 'Coherency of records'.</source>
<translation>{name} bir koherans modeli değil. 'Kayıtların koheransı' ile bir model oluşturun.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name} is not of format version {version}. Update ShakeField.</source>
<translation>{name} dosyasının biçim sürümü {version} değil. ShakeField'ı güncelleyin.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name}: 'model' must be one of {choices}.</source>
<translation>{name}: 'model' şunlardan biri olmalıdır: {choices}.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name}: '{key}' must be a number from {low:g} to {high:g}.</source>
<translation>{name}: '{key}', {low:g} ile {high:g} arasında bir sayı olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/models/coherency_file.py" />
<source>{name}: '{key}' must be two numbers.</source>
<translation>{name}: '{key}' iki sayıdan oluşmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/models/model_file.py" />
<source>{name} is not a variogram model file. Make one with 'Fit variogram'.</source>
<translation>{name} bir variogram model dosyası değil. 'Variogram uydur' ile bir dosya oluşturun.</translation>
</message>
<message>
<location filename="../core/formats/models/model_file.py" />
<source>{name} is from a newer ShakeField. Update the plugin.</source>
<translation>{name} daha yeni bir ShakeField sürümüne ait. Eklentiyi güncelleyin.</translation>
</message>
<message>
<location filename="../core/formats/models/model_file.py" />
<source>{name}: '{entry}' is missing, unknown or out of range. Correct it, or fit the model again.</source>
<translation>{name}: '{entry}' eksik, tanınmıyor veya aralık dışında. Düzeltin veya modeli yeniden uydurun.</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>{name} is truncated or damaged.</source>
<translation>{name} yarım kalmış veya bozuk.</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>It has no channel that is known to be vertical.</source>
<translation>Düşey olduğu bilinen bir kanalı yok.</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>samples</source>
<translation>örnek</translation>
</message>
<message>
<location filename="../core/formats/noise/array_files.py" />
<source>Use a few hours of the recordings.</source>
<translation>Kayıtların birkaç saatini kullanın.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>{count} {count:site was|sites were} cut from the recordings by the times in the table. Times without a zone are read by the recorder's clock, usually UTC.</source>
<translation>{count} saha, tablodaki saatlere göre kayıtlardan kesildi. Saat dilimi olmayan saatler kayıtçının saatine, genellikle UTC'ye göre okunur.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>The recordings, from {start} to {end}, cover little or none of the times of {names}. If those are local times, add the zone, as in 09:00+03:00.</source>
<translation>{start} ile {end} arasındaki kayıtlar şu sahaların saatlerini çok az kapsıyor veya hiç kapsamıyor: {names}. Bunlar yerel saatse 09:00+03:00 gibi saat dilimini ekleyin.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>The site's times fit several days. Add the date, as in 2024-05-01.</source>
<translation>Sahanın saatleri birden çok güne uyuyor. 2024-05-01 gibi tarihi ekleyin.</translation>
</message>
<message>
<location filename="../core/formats/noise/field_log.py" />
<source>Several recorders ran at this time. Name the site's in a column 'station'.</source>
<translation>Bu saatte birden çok kayıtçı çalışıyordu. Sahanınkini 'station' adlı bir sütunda belirtin.</translation>
</message>
<message>
<location filename="../core/formats/noise/folder_table.py" />
<source>Positions are taken from {name}, in the folder.</source>
<translation>Konumlar klasördeki {name} dosyasından alınıyor.</translation>
</message>
<message>
<location filename="../core/formats/noise/folder_table.py" />
<source>A table in the folder was not used. {cause}</source>
<translation>Klasördeki bir tablo kullanılmadı. {cause}</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} is truncated. Export it again.</source>
<translation>{name} yarım kalmış. Yeniden dışa aktarın.</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} needs columns of frequency and H/V.</source>
<translation>{name} dosyasında frekans ve H/V sütunları bulunmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} lacks some of its columns. Export it again.</source>
<translation>{name} dosyasının bazı sütunları eksik. Yeniden dışa aktarın.</translation>
</message>
<message>
<location filename="../core/formats/noise/hv_curves.py" />
<source>{name} is not an H/V curve: it needs 5 to 200,000 rows of frequency and positive H/V, in order of frequency.</source>
<translation>{name} bir H/V eğrisi değil: frekansa göre sıralı, frekans ve pozitif H/V içeren 5 ila 200.000 satır gerekir.</translation>
</message>
<message>
<location filename="../core/formats/noise/noise_text.py" />
<source>{name} has {count} {count:column|columns}, but a recording needs three channels.</source>
<translation>{name} dosyasında {count} sütun var, ancak bir kayıt için üç kanal gerekir.</translation>
</message>
<message>
<location filename="../core/formats/noise/noise_text.py" />
<source>{name} does not state its sampling rate. Give it (SAMPLING_RATE_HZ).</source>
<translation>{name} örnekleme frekansını belirtmiyor. Bu değeri girin (SAMPLING_RATE_HZ).</translation>
</message>
<message>
<location filename="../core/formats/noise/pieces.py" />
<source>{pieces} recordings that follow each other were joined into {count} {count:site|sites}.</source>
<translation>Birbirini izleyen {pieces} kayıt {count} sahada birleştirildi.</translation>
</message>
<message>
<location filename="../core/formats/noise/plain_curves.py" />
<source>{name} has no column titled H/V. Give it that title.</source>
<translation>{name} dosyasında H/V başlıklı sütun yok. Sütuna bu başlığı verin.</translation>
</message>
<message>
<location filename="../core/formats/noise/plain_curves.py" />
<source>The first column has no title and was taken as frequency in Hz.</source>
<translation>İlk sütunun başlığı yok; Hz cinsinden frekans olarak alındı.</translation>
</message>
<message>
<location filename="../core/formats/noise/saved_sites.py" />
<source>{layer} was made by a later ShakeField. Update the plugin.</source>
<translation>{layer} daha yeni bir ShakeField ile oluşturulmuş. Eklentiyi güncelleyin.</translation>
</message>
<message>
<location filename="../core/formats/noise/site_layer.py" />
<source>H/V sites</source>
<translation>H/V sahaları</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>{name} is truncated or damaged. Copy it again, or use what can be read (USE_TRUNCATED).</source>
<translation>{name} yarım kalmış veya bozuk. Yeniden kopyalayın veya okunabilen kısmını kullanın (USE_TRUNCATED).</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>Use fewer files for this site.</source>
<translation>Bu saha için daha az dosya kullanın.</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>The recording has no samples at the site's time.</source>
<translation>Kayıtta sahanın saatine ait örnek yok.</translation>
</message>
<message>
<location filename="../core/formats/noise/site_reading.py" />
<source>{name} is an earthquake record. Set SIGNAL to earthquake.</source>
<translation>{name} bir deprem kaydı. SIGNAL değerini earthquake yapın.</translation>
</message>
<message>
<location filename="../core/formats/noise/stored_curves.py" />
<source>The site's stored curve is cut short or of a later version. Run H/V again, and save the sites as a GeoPackage.</source>
<translation>Sahanın saklanan eğrisi kesilmiş veya daha yeni bir sürüme ait. H/V'yi yeniden çalıştırıp sahaları GeoPackage olarak kaydedin.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{folder} holds no recording or H/V curve that can be read. Choose a folder of miniSEED, SAC, GCF, SEG-2, SAF, text or .hv files. {problem}</source>
<translation>{folder} klasöründe okunabilir kayıt veya H/V eğrisi yok. miniSEED, SAC, GCF, SEG-2, SAF, metin veya .hv dosyaları içeren bir klasör seçin. {problem}</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{path} is not a folder. Choose the survey's folder.</source>
<translation>{path} bir klasör değil. Etüt klasörünü seçin.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>Choose the folder of one survey.</source>
<translation>Tek bir etüdün klasörünü seçin.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{name} is in Tromino's own format. Export it from Grilla.</source>
<translation>{name} Tromino'nun kendi biçiminde. Grilla'dan dışa aktarın.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{name} is not a recording or curve in a known format.</source>
<translation>{name} bilinen biçimde bir kayıt veya eğri değil.</translation>
</message>
<message>
<location filename="../core/formats/noise/survey_files.py" />
<source>{name} is empty.</source>
<translation>{name} boş.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>{layer} has no soil layers. Check its columns.</source>
<translation>{layer} hiç zemin tabakası içermiyor. Sütunlarını kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>profiles</source>
<translation>profil</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Profiles found: {count:,}.</source>
<translation>Bulunan profil sayısı: {count:,}.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The last layer has a thickness, but is taken as the half-space in: {sites}. To put bedrock below it, give BEDROCK_VS_M_S.</source>
<translation>Şu sahalarda son tabaka, kalınlığı olduğu hâlde yarı sonsuz ortam kabul edildi: {sites}. Altına ana kaya eklemek için BEDROCK_VS_M_S girin.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>{layer} needs rows of layers with a column vs, and one named thickness, top or bottom. Rename them, or set VS_FIELD and THICKNESS_FIELD. Its fields are: {fields}.</source>
<translation>{layer} içinde tabaka satırları, bir vs sütunu ve thickness, top veya bottom adlı bir sütun bulunmalıdır. Sütunları yeniden adlandırın veya VS_FIELD ve THICKNESS_FIELD parametrelerini ayarlayın. Mevcut alanlar: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Damping is read as a percentage.</source>
<translation>Sönüm, yüzde olarak okundu.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without a density get {soil:g} kg/m³, or {rock:g} from a Vs of {vs:g} m/s.</source>
<translation>Yoğunluğu verilmeyen tabakalar için {soil:g} kg/m³, Vs en az {vs:g} m/s ise {rock:g} alınır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without damping get {damping:g}; the half-space gets none.</source>
<translation>Sönümü verilmeyen tabakalar için {damping:g} alınır; yarı sonsuz ortam sönümsüzdür.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without a deviation of ln Vs get {sd:g}.</source>
<translation>ln Vs sapması verilmeyen tabakalar için {sd:g} alınır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>In strong shaking, layers under {vs:g} m/s follow Darendeli's curves, which set their damping too.</source>
<translation>Kuvvetli sarsıntıda {vs:g} m/s altındaki tabakalar Darendeli eğrilerini izler; sönümlerini de bu eğriler belirler.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Layers without a plasticity index get {pi:g}.</source>
<translation>Plastisite indisi verilmeyen tabakalar için {pi:g} alınır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Stresses are computed with the water table at {depth:g} m, unless a site has its own.</source>
<translation>Sahanın kendi değeri yoksa gerilmeler, yeraltı su seviyesi {depth:g} m alınarak hesaplanır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The plasticity index must lie between 0 and 200.</source>
<translation>Plastisite indisi 0 ile 200 arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>OCR must lie between 0.5 and 50.</source>
<translation>OCR 0.5 ile 50 arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The mean stress must lie between 1 and 50,000 kPa.</source>
<translation>Ortalama gerilme 1 ile 50.000 kPa arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The depth of the water table must not be negative.</source>
<translation>Yeraltı su seviyesinin derinliği negatif olamaz.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Give the plasticity index in per cent, such as 20.</source>
<translation>Plastisite indisini yüzde olarak verin, örneğin 20.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Merge thin layers, or name the sites (PROFILE_FIELD).</source>
<translation>İnce tabakaları birleştirin veya sahaları adlandırın (PROFILE_FIELD).</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>layers</source>
<translation>tabaka</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The layers must start at depth 0 and follow without gaps or overlaps.</source>
<translation>Tabakalar 0 derinliğinden başlamalı, boşluk veya örtüşme olmadan birbirini izlemelidir.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Every layer above the half-space needs a thickness in m. If these rows are several profiles, name each one (PROFILE_FIELD).</source>
<translation>Yarı sonsuz ortamın üstündeki her tabakanın m cinsinden kalınlığı olmalıdır. Bu satırlar birden çok profile aitse her birini adlandırın (PROFILE_FIELD).</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Every layer needs a Vs of 10 to 6000 m/s. Check the unit.</source>
<translation>Her tabakanın Vs değeri 10 ile 6000 m/s arasında olmalıdır. Birimi kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Densities must lie between 500 and 4000 kg/m³.</source>
<translation>Yoğunluklar 500 ile 4000 kg/m³ arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>Damping must lie between 0 and 0.3 (30 %).</source>
<translation>Sönüm 0 ile 0.3 (%30) arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/profiles.py" />
<source>The deviation of ln Vs must lie between 0 and 1.</source>
<translation>ln Vs sapması 0 ile 1 arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Split the folder.</source>
<translation>Klasörü bölün.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>No accelerogram could be read in {folder}. The formats are {formats}, miniSEED, SAC and others of ObsPy; unpack any archive but a ZIP first. {cause}</source>
<translation>{folder} içinde hiçbir ivme kaydı okunamadı. Biçimler {formats}, miniSEED, SAC ve ObsPy'nin diğer biçimleridir; ZIP dışındaki arşivleri önce açın. {cause}</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>{name} was left out. {cause}</source>
<translation>{name} dışarıda bırakıldı. {cause}</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Files in no known accelerogram format: {names}.</source>
<translation>Bilinen bir ivme kaydı biçiminde olmayan dosyalar: {names}.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Passed over, as they hold no acceleration: {names}.</source>
<translation>İvme içermedikleri için atlandı: {names}.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Read {channels} {channels:channel|channels} from {files} {files:file|files}.</source>
<translation>{files} dosyadan {channels} kanal okundu.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>Cut {name} to the earthquake.</source>
<translation>{name} kaydını yalnızca deprem kalacak şekilde kesin.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>{name} gives no sampling interval between 0.00001 and 1 s.</source>
<translation>{name} dosyasında 0,00001 ile 1 s arasında bir örnekleme aralığı yok.</translation>
</message>
<message>
<location filename="../core/formats/records/accelerograms.py" />
<source>{name} has too few samples, or some that are not numbers.</source>
<translation>{name} çok az örnek içeriyor veya bazı örnekleri sayı değil.</translation>
</message>
<message>
<location filename="../core/formats/records/cosmos.py" />
<source>Its provider has flagged a problem in {name}.</source>
<translation>Veri sağlayıcısı {name} içinde bir sorun işaretlemiş.</translation>
</message>
<message>
<location filename="../core/formats/records/cwb.py" />
<source>{name} is cut short or damaged. Get a new copy.</source>
<translation>{name} yarım kalmış veya bozuk. Yeni bir kopyasını edinin.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>The folder {path} does not exist. Check the path.</source>
<translation>{path} klasörü yok. Yolu kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>It lies too deep in other ZIP files. Unpack them first.</source>
<translation>Çok fazla iç içe ZIP dosyasının içinde. Önce bunları açın.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>Cannot unpack {name} into the temporary folder: {cause}. Unpack it yourself.</source>
<translation>{name} geçici klasöre açılamıyor: {cause}. Kendiniz açın.</translation>
</message>
<message>
<location filename="../core/formats/records/folder_files.py" />
<source>Unpack the ZIP files, or split the folder.</source>
<translation>ZIP dosyalarını açın veya klasörü bölün.</translation>
</message>
<message>
<location filename="../core/formats/records/instruments.py" />
<source>The file names no channel, so a sensor's third is taken as vertical.</source>
<translation>Dosyada kanal adı yok; bu yüzden her sensörün üçüncü kanalı düşey sayıldı.</translation>
</message>
<message>
<location filename="../core/formats/records/instruments.py" />
<source>The recorder's gain is not 1, and is not allowed for. Check the peaks.</source>
<translation>Kayıtçının kazancı 1 değil ve hesaba katılmadı. Tepe değerlerini denetleyin.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} is in no known accelerogram format. As a table it needs evenly spaced times in seconds in the first column, and acceleration in the second.</source>
<translation>{name} bilinen bir ivme kaydı biçiminde değil. Tablo olarak okunması için ilk sütunda saniye cinsinden eşit aralıklı zamanlar, ikincisinde ivme bulunmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} must have two full columns: period in s, then SA in g.</source>
<translation>{name} iki dolu sütun içermelidir: önce s cinsinden periyot, sonra g cinsinden SA.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} needs two or more periods, each with an SA above zero.</source>
<translation>{name} dosyasında, her birinin SA değeri sıfırdan büyük en az iki periyot bulunmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} has two values at {period:g} s. Keep one.</source>
<translation>{name} dosyasında {period:g} s için iki değer var. Yalnızca birini bırakın.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} names no unit, so its SA is read in g.</source>
<translation>{name} birim belirtmediğinden SA değerleri g cinsinden okundu.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} is in no known format. As a table it must have two columns of numbers only, but it has the line '{line}'.</source>
<translation>{name} bilinen bir biçimde değil. Tablo olarak okunması için yalnızca sayılardan oluşan iki sütun içermelidir; oysa şu satırı içeriyor: '{line}'.</translation>
</message>
<message>
<location filename="../core/formats/records/motion_table.py" />
<source>{name} is headed '{heading}', which is no acceleration. Give acceleration, such as in g or cm/s².</source>
<translation>{name} dosyasının başlığı '{heading}'; bu bir ivme değil. İvme verin, örneğin g veya cm/s² cinsinden.</translation>
</message>
<message>
<location filename="../core/formats/records/obspy_traces.py" />
<source>Cannot read {name}: {cause}.</source>
<translation>{name} okunamıyor: {cause}.</translation>
</message>
<message>
<location filename="../core/formats/records/obspy_traces.py" />
<source>{name} is not in a known recording format.</source>
<translation>{name} bilinen bir kayıt biçiminde değil.</translation>
</message>
<message>
<location filename="../core/formats/records/obspy_traces.py" />
<source>{name} is truncated or damaged: it cannot be read as {format}. Copy it from the instrument again.</source>
<translation>{name} yarım kalmış veya bozuk: {format} olarak okunamıyor. Cihazdan yeniden kopyalayın.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} holds no acceleration. Use the acceleration file.</source>
<translation>{name} ivme içermiyor. İvme dosyasını kullanın.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} is in '{unit}', which is no unit of acceleration. Use the acceleration file.</source>
<translation>{name} dosyasının birimi '{unit}'; bu bir ivme birimi değil. İvme dosyasını kullanın.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} has times that do not rise. Get a new copy.</source>
<translation>{name} içindeki zamanlar artmıyor. Yeni bir kopya edinin.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} has samples that are not numbers. Get a new copy.</source>
<translation>{name} sayı olmayan örnekler içeriyor. Yeni bir kopyasını edinin.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>{name} has {found} {found:sample|samples}, but its header says {stated:.0f}. It is cut short or damaged: get a new copy.</source>
<translation>{name} içinde {found} örnek var, ancak başlığı {stated:.0f} diyor. Dosya kesik veya bozuk: yeni bir kopya edinin.</translation>
</message>
<message>
<location filename="../core/formats/records/record_text.py" />
<source>The {format} header of {name} is incomplete. Get a new copy.</source>
<translation>{name} dosyasının {format} başlığı eksik. Yeni bir kopyasını edinin.</translation>
</message>
<message>
<location filename="../core/formats/records/smc.py" />
<source>The header's longitude has no sign, and is read as west.</source>
<translation>Başlıktaki boylamın işareti yok; batı olarak okundu.</translation>
</message>
<message>
<location filename="../core/formats/records/smc.py" />
<source>floor {n:g}</source>
<translation>kat {n:g}</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{where}: '{text}' is not a measure. Write pga, pgv, ia, cav, mmi, or SA with its period, as in sa_0p3 or SA(0.3).</source>
<translation>{where}: '{text}' bir şiddet ölçüsü değil. pga, pgv, ia, cav, mmi ya da periyoduyla birlikte SA yazın; örneğin sa_0p3 veya SA(0.3).</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{where}: '{text}' is not a known unit of {measure}. Convert to {unit}.</source>
<translation>{where}: '{text}' bilinen bir {measure} birimi değil. {unit} birimine çevirin.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer} needs a column named class. Its columns are: {fields}.</source>
<translation>{layer} için class adlı bir sütun gerekir. Sütunları: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer} has no rows. Add a class.</source>
<translation>{layer} hiç satır içermiyor. Bir sınıf ekleyin.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer} needs the columns taxonomy and conversion (or risk_id), and may have weight. Its columns are: {fields}.</source>
<translation>{layer} için taxonomy ve conversion (veya risk_id) sütunları gerekir; weight de olabilir. Sütunları: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{where}: give a class and a weight from 0 to 1.</source>
<translation>{where}: bir sınıf ve 0 ile 1 arasında bir ağırlık verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer}: the weights of '{name}' add up to {total:.4g}. Make them add up to 1, and keep the rows of one country and one kind of loss.</source>
<translation>{layer}: '{name}' ağırlıklarının toplamı {total:.4g}. Toplamı 1 yapın; tek bir ülkenin ve tek bir kayıp türünün satırlarını bırakın.</translation>
</message>
<message>
<location filename="../core/formats/risk/class_tables.py" />
<source>{layer}: '{name}' needs one row of loss ratios that rise with the damage, from 0 to 1 and not in per cent.</source>
<translation>{layer}: '{name}' için hasarla artan, yüzde değil 0 ile 1 arasında kayıp oranlarından oluşan tek bir satır gerekir.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give one value of {name}.</source>
<translation>{name} için tek bir değer verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Damage states need repair costs. Give the table REPAIR_COSTS, or a column loss_ratio that rises from 0 to 1.</source>
<translation>Hasar durumları için onarım maliyeti gerekir. REPAIR_COSTS tablosunu veya 0'dan 1'e artan bir loss_ratio sütunu verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>{layer} needs the columns class, im and state, with median and beta or with level and poe. For capacity curves, dy, ay, du, au, damping and kappa replace im. Its columns are: {fields}.</source>
<translation>{layer} için class, im ve state sütunları ile median ve beta ya da level ve poe gerekir. Kapasite eğrilerinde im yerine dy, ay, du, au, damping ve kappa gelir. Sütunları: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The class is empty. Name it on every row.</source>
<translation>Sınıf (class) boş. Her satırda sınıfın adını yazın.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>{layer}, class '{name}'</source>
<translation>{layer}, '{name}' sınıfı</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>It has no curve. Give its numbers.</source>
<translation>Eğrisi yok. Değerlerini verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>A state has no name, or is given twice. Name each once.</source>
<translation>Bir durumun adı yok veya iki kez verilmiş. Her birini bir kez adlandırın.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give either a level, or a median and a beta.</source>
<translation>Ya level ya da median ile beta verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>It names several measures. Give each class one.</source>
<translation>Birden çok şiddet ölçüsü belirtilmiş. Her sınıfa tek bir ölçü verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The lowest level is not below the highest. Correct them.</source>
<translation>En düşük düzey en yüksekten küçük değil. Düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The median is empty. Give it.</source>
<translation>median boş. Bir değer girin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give levels and medians above 0, not ln.</source>
<translation>level ve median değerlerini ln olarak değil, 0'dan büyük değerler olarak verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give beta, the standard deviation of ln, above 0 and at most 5.</source>
<translation>beta (ln değerinin standart sapması) 0'dan büyük ve en çok 5 olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>A heavier state has a lower median. Correct the states.</source>
<translation>Daha ağır bir durumun medyanı daha düşük. Durumları düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give every point a level from 0, and a poe from 0 to 1.</source>
<translation>Her noktaya 0 veya üstü bir düzey ve 0 ile 1 arasında bir poe verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>A level or median is given twice. Remove one.</source>
<translation>Bir level veya median değeri iki kez verilmiş. Birini silin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The first state is less likely than the last. Give the lightest first.</source>
<translation>İlk durum sonuncudan daha az olası. En hafifini önce verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>No building is damaged from {low:.3g} to {high:.3g} {unit} of {measure}, so the unit cannot be right. State it in a column named unit, such as %g, cm/s2 or m/s.</source>
<translation>Hiçbir bina {low:.3g} ile {high:.3g} {unit} {measure} aralığında hasar görmez; birim doğru olamaz. Birimi unit adlı bir sütunda belirtin, örneğin %g, cm/s2 veya m/s.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>State the unit of displacement (m, cm, mm or in) in a column named unit.</source>
<translation>Yer değiştirme birimini (m, cm, mm veya in) unit adlı bir sütunda belirtin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give 0 &lt; dy &lt; du and 0 &lt; ay ≤ au, on a curve that softens after yield.</source>
<translation>Akmadan sonra yumuşayan bir eğri üzerinde 0 &lt; dy &lt; du ve 0 &lt; ay ≤ au verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>Give the elastic damping in per cent (1 to 30), and kappa from 0 to 1.</source>
<translation>Elastik sönümü yüzde olarak (1 ile 30), kappayı 0 ile 1 arasında verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>It yields at {ay:.3g} g with a period of {period:.3g} s, so a unit cannot be right. Give ay and au in g, and check the unit of dy.</source>
<translation>{ay:.3g} g'de {period:.3g} s periyotla akıyor; bir birim doğru olamaz. ay ve au değerlerini g olarak verin, dy birimini denetleyin.</translation>
</message>
<message>
<location filename="../core/formats/risk/fragility_table.py" />
<source>The medians lie far off the capacity curve. Check their unit.</source>
<translation>Medyanlar kapasite eğrisinden çok uzak. Birimlerini denetleyin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml.py" />
<source>{name} holds no exposure, fragility or vulnerability. Choose another.</source>
<translation>{name} envanter, kırılganlık veya hasar görebilirlik içermiyor. Başka birini seçin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer}: the cost '{name}' is of the type '{kind}'. It must be aggregated, per_asset, or per_area with the assets' area and its type.</source>
<translation>{layer}: '{name}' maliyetinin türü '{kind}'. Tür aggregated, per_asset ya da varlıkların alanı ve alan türüyle birlikte per_area olmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer}: the assets lack {name}. Add it.</source>
<translation>{layer}: varlıklarda {name} yok. Ekleyin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer} keeps its assets in {name}, which is not beside it. Copy that file too.</source>
<translation>{layer} varlıklarını {name} dosyasında tutuyor, ama dosya yanında değil. Onu da kopyalayın.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_exposure.py" />
<source>{layer} has no assets. Check that it is the right file.</source>
<translation>{layer} varlık içermiyor. Doğru dosya olduğunu denetleyin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: its states are not those of limitStates ({states}). Give each once, in that order.</source>
<translation>{where}: durumları limitStates ile aynı değil ({states}). Her birini o sırayla bir kez verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: the shape '{shape}' is not read. Use logncdf.</source>
<translation>{where}: '{shape}' biçimi okunmaz. logncdf kullanın.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: give mean and stddev above 0, not as ln.</source>
<translation>{where}: mean ve stddev değerlerini ln olarak değil, 0'dan büyük verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: &lt;{tag}&gt; is missing. Add it.</source>
<translation>{where}: &lt;{tag}&gt; eksik. Ekleyin.</translation>
</message>
<message>
<location filename="../core/formats/risk/nrml_functions.py" />
<source>{where}: {tag} must hold {count} {count:number|numbers}, with a decimal point. Correct it.</source>
<translation>{where}: {tag} ondalık noktayla {count} sayı içermelidir. Düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>OpenQuake needs longitudes and latitudes. Check the assets' CRS.</source>
<translation>OpenQuake için boylam ve enlem gerekir. Varlıkların KRS'sini kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>Export fewer realisations or assets.</source>
<translation>Daha az gerçekleşme veya varlık dışa aktarın.</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>rows</source>
<translation>satır</translation>
</message>
<message>
<location filename="../core/formats/risk/openquake_gmf.py" />
<source>The assets share {count:,} OpenQuake {count:site|sites}. Each site has the shaking of its first asset.</source>
<translation>Varlıklar {count:,} OpenQuake sahasını paylaşıyor. Her saha ilk varlığının sarsıntısını alır.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>{layer} needs the columns class, im and loss_ratio, with level for curves or median and beta for fragilities. Its columns are: {fields}.</source>
<translation>{layer} içinde class, im ve loss_ratio sütunları; ayrıca eğriler için level, kırılganlıklar için median ve beta bulunmalıdır. Mevcut sütunlar: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>Give loss_ratio from 0 to 1, not in per cent.</source>
<translation>loss_ratio değerini yüzde olarak değil, 0 ile 1 arasında verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>Give cov for curves only, as 0 or more.</source>
<translation>cov değerini yalnızca eğriler için, 0 veya daha büyük olarak verin.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>It mixes a curve with fragilities. Keep one.</source>
<translation>Eğri ile kırılganlıklar bir arada verilmiş. Yalnızca birini bırakın.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>A curve needs two levels or more.</source>
<translation>Bir eğri için en az iki düzey gerekir.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>A higher median has a lower loss_ratio. Correct the states.</source>
<translation>Daha yüksek bir median değerine daha düşük bir loss_ratio karşılık geliyor. Hasar durumlarını düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>{where}: the loss falls as shaking grows. Check it.</source>
<translation>{where}: sarsıntı arttıkça kayıp azalıyor. Kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/risk/vulnerability_table.py" />
<source>{where}: heavy loss starts only at {level:g} g. If the levels are in %g or cm/s², say so in a column named unit.</source>
<translation>{where}: ağır kayıp ancak {level:g} g düzeyinde başlıyor. Düzeyler %g veya cm/s² cinsindense bunu unit adlı bir sütunda belirtin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>The magnitude and hypocentre are completed from event.xml.</source>
<translation>Büyüklük ve odak, event.xml dosyasından tamamlandı.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} gives no magnitude. Set MAGNITUDE, or the event file.</source>
<translation>{name} büyüklük içermiyor. MAGNITUDE değerini veya deprem dosyasını verin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} gives neither a fault nor a hypocentre with its depth.</source>
<translation>{name} ne bir fay ne de derinliği belli bir odak içeriyor.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} does not say whether the fault is strike-slip, normal or reverse. Set RAKE if you know it.</source>
<translation>{name} fayın doğrultu atımlı, normal ya da ters olduğunu belirtmiyor. Biliyorsanız RAKE değerini girin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is not an event file. Choose ShakeMap's event.xml, or QuakeML.</source>
<translation>{name} bir olay dosyası değil. ShakeMap event.xml dosyasını veya QuakeML seçin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is not a ShakeMap rupture, which holds one point or polygons of longitude, latitude and depth. Choose its rupture.json.</source>
<translation>{name} bir ShakeMap kırılması değil; böyle bir dosya tek bir nokta ya da boylam, enlem ve derinlikten oluşan poligonlar içerir. Depremin rupture.json dosyasını seçin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name}, line {line}</source>
<translation>{name}, satır {line}</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{where}: a fault file needs longitude, latitude and depth.</source>
<translation>{where}: fay dosyasında boylam, enlem ve derinlik bulunmalıdır.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is not a rupture file. Choose one of ShakeMap or OpenQuake, a slip model (.fsp) or QuakeML.</source>
<translation>{name} bir kırılma dosyası değil. ShakeMap veya OpenQuake dosyası, kayma modeli (.fsp) ya da QuakeML seçin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} is read as latitude, longitude and depth.</source>
<translation>{name} enlem, boylam ve derinlik sırasıyla okundu.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/files.py" />
<source>{name} does not show whether longitude or latitude comes first. Check the fault on a map.</source>
<translation>{name} dosyasında önce boylamın mı enlemin mi geldiği anlaşılmıyor. Fayı haritada kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/fsp.py" />
<source>The slip model is trimmed of edges that hold under {share:.1%} of the slip each.</source>
<translation>Kayma modelinden, her biri kaymanın {share:.1%} kadarından azını taşıyan kenarlar kırpıldı.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/fsp.py" />
<source>{name} is not a whole slip model. It may be cut short: get a new copy.</source>
<translation>{name} tam bir kayma modeli değil. Yarım kalmış olabilir: yeni bir kopya edinin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>Rupture, M {magnitude:g}</source>
<translation>Kırılma, M {magnitude:g}</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The tectonic setting is given as '{setting}'.</source>
<translation>Tektonik ortam '{setting}' olarak verilmiş.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>Point source: M {magnitude:g}, rake {rake:g}°, dip {dip:.0f}°, {depth:g} km deep.</source>
<translation>Nokta kaynak: M {magnitude:g}, kayma açısı {rake:g}°, eğim {dip:.0f}°, derinlik {depth:g} km.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>A point source of M {magnitude:g} underestimates shaking along the fault. Give a fault if one is known.</source>
<translation>M {magnitude:g} için nokta kaynak, fay boyunca sarsıntıyı olduğundan düşük tahmin eder. Biliniyorsa fayı verin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>Fault: M {magnitude:g}, rake {rake:g}°, dip {dip:.0f}°, {length:.1f} km long, {width:.1f} km wide, top at {top:.1f} km, hypocentre at {depth:.1f} km.</source>
<translation>Fay: M {magnitude:g}, kayma açısı {rake:g}°, eğim {dip:.0f}°, uzunluk {length:.1f} km, genişlik {width:.1f} km, üst kenar derinliği {top:.1f} km, odak derinliği {depth:.1f} km.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The epicentre is {gap:.0f} km from the fault. Check that they belong together, and that longitude and latitude are not swapped.</source>
<translation>Dış merkez faydan {gap:.0f} km uzakta. Aynı depreme ait olduklarını ve boylam ile enlemin yer değiştirmediğini kontrol edin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The mechanism is unknown. The fault dips {dip:.0f}°, so it is taken for a thrust (reverse). If you know the rake, fill it in.</source>
<translation>Mekanizma bilinmiyor. Fayın eğimi {dip:.0f}° olduğundan bindirme (ters fay) kabul edildi. Kayma açısını biliyorsanız girin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>The mechanism is unknown. Where a model needs one, it gets the middle case, a rake of 0°. If you know the rake, fill it in.</source>
<translation>Mekanizma bilinmiyor. Mekanizma isteyen modellere ara durum olan 0° kayma açısı verilir. Kayma açısını biliyorsanız girin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} holds no rupture. Make one with 'Import rupture' or 'Define rupture'.</source>
<translation>{layer} kırılma içermiyor. 'Kırılmayı içe aktar' veya 'Kırılma tanımla' ile oluşturun.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} is in rupture format {version:g}, from a newer ShakeField. Update the plugin.</source>
<translation>{layer}, daha yeni bir ShakeField sürümüne ait {version:g} numaralı kırılma biçiminde. Eklentiyi güncelleyin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} has no Z values, which hold the fault's depths. Save the rupture with Z, or use 'Define rupture' for a trace.</source>
<translation>{layer} katmanında fayın derinliklerini tutan Z değerleri yok. Kırılmayı Z ile kaydedin veya fay izi için 'Kırılma tanımla' aracını kullanın.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>No hypocentre is given, so the middle of the fault is used.</source>
<translation>Odak verilmediğinden fayın ortası kullanıldı.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer}: 'setting' is {text}. Leave it empty, or write one of: {settings}.</source>
<translation>{layer}: 'setting' değeri {text}. Boş bırakın veya şunlardan birini yazın: {settings}.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer} holds several ruptures. Select one and tick 'Selected features only'.</source>
<translation>{layer} birden çok kırılma içeriyor. Birini seçin ve 'Sadece seçilen detaylar' kutusunu işaretleyin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/layer.py" />
<source>{layer}: '{field}' is {stated:g}, but the geometry gives {actual:.1f}, which is used. Change a fault's shape with 'Define rupture'.</source>
<translation>{layer}: '{field}' değeri {stated:g}, ancak geometri {actual:.1f} veriyor; geometriden gelen değer kullanıldı. Fayın şeklini 'Kırılma tanımla' ile değiştirin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/nrml.py" />
<source>{name} holds {count} ruptures. Choose an OpenQuake rupture model with one, or a ShakeMap rupture or event file.</source>
<translation>{name} dosyasında {count} kırılma var. Tek kırılmalı bir OpenQuake kırılma modeli ya da bir ShakeMap kırılma veya deprem dosyası seçin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/nrml.py" />
<source>{name}: this kind of rupture cannot be read. Give it as planes, or as a simple, complex or kite fault.</source>
<translation>{name}: bu tür kırılma okunamıyor. Kırılmayı düzlemler hâlinde ya da basit (simple), karmaşık (complex) veya uçurtma (kite) fay olarak verin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/nrml.py" />
<source>{name}: &lt;{tag}&gt; is missing or wrong. Correct it.</source>
<translation>{name}: &lt;{tag}&gt; eksik veya hatalı. Düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/quakeml.py" />
<source>{name} holds {count} earthquakes. Download the QuakeML of one.</source>
<translation>{name} {count} deprem içeriyor. Tek bir depremin QuakeML dosyasını indirin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/quakeml.py" />
<source>{name} gives a depth of only {depth:g} m. QuakeML counts metres; if the file means km, correct depth_km in the layer.</source>
<translation>{name} yalnızca {depth:g} m derinlik veriyor. QuakeML metre kullanır; dosya km kastediyorsa katmanda depth_km değerini düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/ruptures/quakeml.py" />
<source>{name} gives the magnitude as {scale}, but the models take moment magnitude. Set MAGNITUDE if Mw is known.</source>
<translation>{name} büyüklüğü {scale} olarak veriyor, ancak modeller moment büyüklüğünü kullanır. Mw biliniyorsa MAGNITUDE değerini girin.</translation>
</message>
<message>
<location filename="../core/formats/sheets/sheet.py" />
<source>cells</source>
<translation>hücre</translation>
</message>
<message>
<location filename="../core/formats/stations/channels.py" />
<source>These channels disagree with the rest of their station, as dead, clipped or spiked ones do, and are left out: {channels}.</source>
<translation>Bu kanallar, ölü, doygun veya sıçramalı kanallar gibi istasyonlarının geri kalanıyla uyuşmuyor ve dışarıda bırakıldı: {channels}.</translation>
</message>
<message>
<location filename="../core/formats/stations/channels.py" />
<source>The shaking there is strong: check the records.</source>
<translation>Orada sarsıntı şiddetli: kayıtları denetleyin.</translation>
</message>
<message>
<location filename="../core/formats/stations/files.py" />
<source>ShakeMap files state their own units and columns, which are used.</source>
<translation>ShakeMap dosyaları birimlerini ve sütunlarını kendileri belirtir; bunlar kullanıldı.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>Stations</source>
<translation>İstasyonlar</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name} has no station with a position and data to use.</source>
<translation>{name} içinde konumu ve kullanılabilir verisi olan istasyon yok.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{count} {count:station has no position and is|stations have no position and are} left out: {stations}.</source>
<translation>Konumu olmayan {count} istasyon dışarıda bırakıldı: {stations}.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}, station {station}: {y:.10g} is no latitude. The coordinates look swapped: exchange the names of the two columns.</source>
<translation>{name}, istasyon {station}: {y:.10g} bir enlem değil. Koordinatlar yer değiştirmiş görünüyor: iki sütunun adlarını değiştirin.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}, station {station}: ({x:.10g}, {y:.10g}) is no longitude and latitude. If they are metres, give their system (CRS); else correct them.</source>
<translation>{name}, istasyon {station}: ({x:.10g}, {y:.10g}) boylam ve enlem değil. Metre iseler sistemlerini (CRS) verin; değilse düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}: a Vs30 of {value:g} is not credible. Give m/s.</source>
<translation>{name}: {value:g} gerçekçi bir Vs30 değeri değil. m/s cinsinden verin.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{name}: Vs30 is not credible in m/s, and counts as missing, at {stations}.</source>
<translation>{name}: şu istasyonlarda Vs30 m/s olarak inandırıcı değil ve eksik sayıldı: {stations}.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{count} {count:station|stations}. With a value: {counts}.</source>
<translation>{count} istasyon. Değeri olanlar: {counts}.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>No observation of shaking was found, so all columns are kept.</source>
<translation>Sarsıntı gözlemi bulunamadığından tüm sütunlar korundu.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>At {count} {count:station|stations}, PGA, PGV and SA of one component were reduced to the geometric mean.</source>
<translation>{count} istasyonda tek bileşenin PGA, PGV ve SA değerleri geometrik ortalamaya indirgendi.</translation>
</message>
<message>
<location filename="../core/formats/stations/layer.py" />
<source>{count} {count:station gives|stations give} one horizontal component, which is taken as it is. If it is the larger one, it is 10 to 20 % above the geometric mean that the models predict: tick LARGER_TO_MEAN.</source>
<translation>{count} istasyon tek bir yatay bileşen veriyor; bu bileşen olduğu gibi alındı. Büyük olan bileşense modellerin tahmin ettiği geometrik ortalamadan %10–20 yüksektir: LARGER_TO_MEAN seçeneğini işaretleyin.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>Likewise for {columns}.</source>
<translation>Aynısı şunlar için de geçerli: {columns}.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>Columns and their units: {columns}.</source>
<translation>Sütunlar ve birimleri: {columns}.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>{layer}: the components {components} are {ratio:g} times {own} in {rows}, so they are not in one unit. The values of {kept} are used. If that is wrong, put the units in the columns' names.</source>
<translation>{layer}: {components} bileşenleri {own} değerinin {ratio:g} katı ({rows}); yani aynı birimde değiller. {kept} değerleri kullanıldı. Bu yanlışsa birimleri sütun adlarına yazın.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>{layer}: '{field}' is zero or negative in {rows}, and counts as missing there.</source>
<translation>{layer}: '{field}' yer yer sıfır veya negatif ({rows}); bu değerler eksik sayıldı.</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>{layer}: the column '{field}' is not in a known unit of {measure}. Convert it to {unit}, or rename it (COLUMNS).</source>
<translation>{layer}: '{field}' sütunu bilinen bir {measure} biriminde değil. Sütunu {unit} birimine çevirin veya yeniden adlandırın (COLUMNS).</translation>
</message>
<message>
<location filename="../core/formats/stations/measures.py" />
<source>These columns were not taken as observations: {columns}. To use one, rename it (COLUMNS), as in pga (g) = Peak.</source>
<translation>Şu sütunlar gözlem olarak alınmadı: {columns}. Birini kullanmak için yeniden adlandırın (COLUMNS); örneğin pga (g) = Peak.</translation>
</message>
<message>
<location filename="../core/formats/stations/observations.py" />
<source>Felt reports left out: {count}.</source>
<translation>Dışarıda bırakılan hissedilme bildirimi sayısı: {count}.</translation>
</message>
<message>
<location filename="../core/formats/stations/observations.py" />
<source>No instrument has a value, so the felt reports are used.</source>
<translation>Hiçbir cihazın değeri olmadığından hissedilme bildirimleri kullanıldı.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{name} is not a ShakeMap station list. Choose stationlist.json, a station XML file or a table.</source>
<translation>{name} bir ShakeMap istasyon listesi değil. stationlist.json dosyasını, bir istasyon XML dosyası veya bir tablo seçin.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{name}, station {code}</source>
<translation>{name}, istasyon {code}</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>Left out: {vertical} vertical or unoriented {vertical:channel|channels}, {flagged} flagged {flagged:amplitude|amplitudes} and {empty} {empty:amplitude|amplitudes} without a value.</source>
<translation>Dışarıda bırakılanlar: {vertical} düşey veya yönü belirsiz kanal, {flagged} işaretlenmiş genlik ve değeri olmayan {empty} genlik.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{name}: {count} {count:station is|stations are} left out because all amplitudes are flagged ({flags}). If you trust them, tick 'Keep flagged amplitudes' (KEEP_FLAGGED).</source>
<translation>{name}: tüm genlikleri işaretlenmiş ({flags}) olduğundan {count} istasyon dışarıda bırakıldı. Güveniyorsanız 'İşaretlenmiş genlikleri koru' (KEEP_FLAGGED) seçeneğini işaretleyin.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>Stations left out for want of a usable value: {count}.</source>
<translation>Kullanılabilir değeri olmadığı için dışarıda bırakılan istasyon sayısı: {count}.</translation>
</message>
<message>
<location filename="../core/formats/stations/shakemap.py" />
<source>{where}: the unit '{unit}' is not known. Correct it.</source>
<translation>{where}: '{unit}' birimi tanınmıyor. Düzeltin.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Vertical channels left out: {count}.</source>
<translation>Dışarıda bırakılan düşey kanal sayısı: {count}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>{layer}: the models predict shaking at the surface, but the sensor is underground in {rows}. Consider removing such rows.</source>
<translation>{layer}: modeller yüzeydeki sarsıntıyı tahmin eder, ancak şuralarda sensör yer altında: {rows}. Bu satırları çıkarmayı düşünün.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>COLUMNS: write '{text}' as in lon = X; pga (%g) = Peak.</source>
<translation>COLUMNS: '{text}' ifadesini şu örnekteki gibi yazın: lon = X; pga (%g) = Peak.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Positions are in the columns '{x}' and '{y}'.</source>
<translation>Konumlar '{x}' ve '{y}' sütunlarında.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>{layer} has no columns of longitude and latitude. Rename them (COLUMNS), as in lon = A; lat = B. Its columns are: {fields}.</source>
<translation>{layer} içinde boylam ve enlem sütunları yok. Bunları yeniden adlandırın (COLUMNS); örneğin lon = A; lat = B. Mevcut sütunlar: {fields}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>{layer} names no events, so EVENT is not used.</source>
<translation>{layer} deprem adı içermediğinden EVENT kullanılmadı.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Events: {events}.</source>
<translation>Depremler: {events}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Which event of {layer} is wanted? Set EVENT to one of these (records in brackets), or to 'all' to pool them for a variogram: {events}.</source>
<translation>{layer} içindeki hangi deprem isteniyor? EVENT değerini şunlardan biri (kayıt sayıları parantez içinde) ya da variogram için tümünü birleştirmek üzere 'all' yapın: {events}.</translation>
</message>
<message>
<location filename="../core/formats/stations/tables.py" />
<source>Rows that name no event are left out: {count}.</source>
<translation>Deprem adı olmadığı için dışarıda bırakılan satır sayısı: {count}.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name} has no sheet '{sheet}'. Its sheets are: {sheets}.</source>
<translation>{name} içinde '{sheet}' sayfası yok. Sayfaları: {sheets}.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name} is not a spreadsheet that can be read. Save it as .xlsx, .ods or CSV, with no password.</source>
<translation>{name} okunabilen bir hesap tablosu değil. Parolasız olarak .xlsx, .ods veya CSV biçiminde kaydedin.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name}: only the sheet '{sheet}' is read, not {others}. For another, add that sheet to the project and choose it, or name it (SHEET in 'Import stations').</source>
<translation>{name}: yalnızca '{sheet}' sayfası okundu; {others} okunmadı. Başka bir sayfa için onu projeye ekleyip seçin veya adını verin ('İstasyonları içe aktar' içinde SHEET).</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name}: the sheet '{sheet}' is read.</source>
<translation>{name}: '{sheet}' sayfası okundu.</translation>
</message>
<message>
<location filename="../core/formats/tables.py" />
<source>{name}: totals and remarks are passed over in {count:row|rows} {rows}.</source>
<translation>{name}: şu satırlardaki toplamlar ve notlar atlandı: {rows}.</translation>
</message>
<message>
<location filename="../core/geopackage.py" />
<source>'{name}' is a raster</source>
<translation>'{name}' bir raster</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>{count:A value lies|Values lie} far from all the others in '{field}': {rows}. {count:It rules|They rule} the model and the map. Check for a slip or another unit.</source>
<translation>'{field}' alanında {count:bir değer|bazı değerler} diğerlerinin hepsinden uzak: {rows}. Modeli ve haritayı {count:bu değer|bu değerler} belirliyor. Yazım hatası veya farklı birim olup olmadığını denetleyin.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>'{field}' is a coordinate of the points. Check the field.</source>
<translation>'{field}', noktaların bir koordinatıdır. Alanı denetleyin.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The values are skewed (skewness {skew:.1f}): consider the transform '{transform}'. Without it the few high values rule the model, and the deviation is too small near them and too large elsewhere.</source>
<translation>Değerler çarpık (çarpıklık {skew:.1f}): '{transform}' dönüşümünü düşünün. Dönüşüm olmadan az sayıdaki yüksek değer modeli belirler; sapma bunların yakınında çok küçük, başka yerlerde çok büyük olur.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>Some results are negative, though no value of '{field}' is. If it cannot be negative, choose the transform '{transform}'.</source>
<translation>'{field}' alanının hiçbir değeri negatif olmadığı hâlde bazı sonuçlar negatif. Negatif olamıyorsa '{transform}' dönüşümünü seçin.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>No spatial correlation was found: near points are hardly more alike than far ones, so a map says little more than their mean. Check the field and the positions, look for outliers, or add points closer together.</source>
<translation>Mekânsal korelasyon bulunamadı: yakın noktalar birbirine uzak noktalardan pek fazla benzemiyor; bu nedenle harita ortalamadan fazlasını pek söylemez. Alanı ve konumları denetleyin, aykırı değer arayın veya birbirine daha yakın noktalar ekleyin.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The bins level off near {plateau:.4g}, far below the model's sill: the likelihood heeds mostly the closest pairs. Estimates near the points are sound. For a curve through the bins, choose a fitting method that uses them.</source>
<translation>Uzaklık sınıfları, modelin tepe varyansının çok altında, {plateau:.4g} dolayında düzleşiyor: olabilirlik en çok en yakın çiftleri gözetir. Noktaların yakınındaki kestirimler geçerlidir. Sınıflardan geçen bir eğri için onları kullanan bir uydurma yöntemi seçin.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The variogram reaches no sill within the data, so the range and the sill are only rough. Estimates between the points are sound.</source>
<translation>Variogram, verinin kapsadığı uzaklıklarda tepe varyansına ulaşmıyor; bu nedenle etki mesafesi ve tepe varyansı yalnızca yaklaşıktır. Noktalar arasındaki kestirimler geçerlidir.</translation>
</message>
<message>
<location filename="../core/geostats/advice.py" />
<source>The variogram reaches no sill within the data because of a trend: a plane that rises towards {azimuth:.0f}° from north holds {share:.0%} of the variance. Estimates between the points are sound. To model the trend, choose universal kriging.</source>
<translation>Variogram, bir eğilim nedeniyle verinin kapsadığı uzaklıklarda tepe varyansına ulaşmıyor: kuzeyden {azimuth:.0f}° yönünde yükselen bir düzlemin varyanstaki payı {share:.0%}. Noktalar arasındaki kestirimler geçerlidir. Eğilimi modellemek için evrensel kriging seçin.</translation>
</message>
<message>
<location filename="../core/geostats/candidates.py" />
<source>Chose {model}, which lies closer to the bins than the most likely model, {other}. Its leave-one-out error is {rmse:.4g} against {other_rmse:.4g}.</source>
<translation>{model} seçildi: uzaklık sınıflarına en olası model olan {other} modelinden daha yakın. Birini dışarıda bırakma hatası {rmse:.4g} (diğerinde {other_rmse:.4g}).</translation>
</message>
<message>
<location filename="../core/geostats/candidates.py" />
<source>Chose exponential: none of {models} is clearly more likely and also predicts left-out points as well.</source>
<translation>exponential seçildi: {models} modellerinden hiçbiri hem belirgin biçimde daha olası hem de dışarıda bırakılan noktaları tahminde onun kadar başarılı değil.</translation>
</message>
<message>
<location filename="../core/geostats/candidates.py" />
<source>Chose {model}: its AIC is {gain:.1f} below the exponential's, and its leave-one-out error is {rmse:.4g} against {other:.4g}.</source>
<translation>{model} seçildi: AIC değeri exponential modelininkinden {gain:.1f} daha düşük; birini dışarıda bırakma hatası {rmse:.4g} (diğerinde {other:.4g}).</translation>
</message>
<message>
<location filename="../core/geostats/drift.py" />
<source>A raster needs its drift from rasters, not from fields.</source>
<translation>Raster çıktısı için trend, alanlardan değil rasterlardan alınmalıdır.</translation>
</message>
<message>
<location filename="../core/geostats/drift.py" />
<source>No point has a value of the drift. Check that it covers the points.</source>
<translation>Hiçbir noktada trend değeri yok. Trend verisinin noktaları kapsadığını kontrol edin.</translation>
</message>
<message>
<location filename="../core/geostats/drift.py" />
<source>Left out {count} with no value of the drift: {rows}.</source>
<translation>Trend değeri olmayan {count} nokta dışarıda bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The partial sill and the nugget are both zero. Raise one.</source>
<translation>Kısmi tepe varyansı da külçe etkisi de sıfır. Birini artırın.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Chose {model}: it fits the bins most closely.</source>
<translation>{model} seçildi: uzaklık sınıflarına en iyi uyan model bu.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The model was fitted on {count:,} points, in pieces.</source>
<translation>Model, {count:,} noktaya parçalar hâlinde uyduruldu.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Too few points ({count}) to fit a model. Add points, or give the model's range, partial sill and nugget.</source>
<translation>Model uydurmak için nokta sayısı çok az ({count}). Nokta ekleyin veya modelin etki mesafesini, kısmi tepe varyansını ve külçe etkisini girin.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The values are all equal, or follow the drift exactly, so there is no variation to fit. Check the field, or give the model's range, partial sill and nugget.</source>
<translation>Değerlerin tümü eşit veya trendi tam olarak izliyor; model uydurulacak bir değişkenlik yok. Alanı kontrol edin veya modelin etki mesafesini, kısmi tepe varyansını ve külçe etkisini girin.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>A model fitted to {count} points is rough, and so is its uncertainty.</source>
<translation>{count} noktaya uydurulan bir model de belirsizliği de ancak kabaca belirlenebilir.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>90 % limits on the range: {low:.4g} to {high:.4g} km.</source>
<translation>Etki mesafesinin %90 sınırları: {low:.4g} ile {high:.4g} km.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The range is at least {low:.4g} km; the data set no upper limit.</source>
<translation>Etki mesafesi en az {low:.4g} km; veri bir üst sınır belirlemiyor.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The range is at most {high:.4g} km; the data set no lower limit.</source>
<translation>Etki mesafesi en çok {high:.4g} km; veri bir alt sınır belirlemiyor.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The data set no limits on the range.</source>
<translation>Veri, etki mesafesi için sınır belirlemiyor.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>{form} (partial sill {sill:.4g}, range {range:.4g} km)</source>
<translation>{form} (kısmi tepe varyansı {sill:.4g}, etki mesafesi {range:.4g} km)</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>[long axis {azimuth:.0f}°, ratio {ratio:.2f}]</source>
<translation>[uzun eksen {azimuth:.0f}°, oran {ratio:.2f}]</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>nugget {nugget:.4g}</source>
<translation>külçe etkisi {nugget:.4g}</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Only {count} {count:bin has|bins have} enough pairs, too few for a least-squares fit. Use wider bins, fewer pairs per bin, or the method reml.</source>
<translation>Yalnızca {count} sınıfta yeterli çift var; bu, en küçük kareler için çok az. Daha geniş sınıflar, sınıf başına daha az çift veya reml yöntemini kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>Model: {model}.</source>
<translation>Model: {model}.</translation>
</message>
<message>
<location filename="../core/geostats/fitting.py" />
<source>The linear model is valid only along a line. On a map, use circular.</source>
<translation>linear modeli yalnızca bir doğru boyunca geçerlidir. Haritada circular kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/gstools_models.py" />
<source>The GSTools model {name} is not in the catalogue. Choose from: {choices}.</source>
<translation>{name} adlı GSTools modeli katalogda yok. Şunlardan birini seçin: {choices}.</translation>
</message>
<message>
<location filename="../core/geostats/gstools_models.py" />
<source>The GSTools model {name} has a shape that is not supported. Choose a less extreme one, valid in two dimensions.</source>
<translation>{name} adlı GSTools modelinin şekil parametresi desteklenmiyor. İki boyutta geçerli, daha az uç bir değer seçin.</translation>
</message>
<message>
<location filename="../core/geostats/gstools_models.py" />
<source>A model in time or with tilted axes cannot be mapped. Use dim=2.</source>
<translation>Zaman boyutlu veya eksenleri eğik bir model haritalanamaz. dim=2 kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>No target has both a position and its drift. Check the inputs.</source>
<translation>Hem konumu hem trend değeri olan hedef yok. Girdileri kontrol edin.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>{count} {count:target has|targets have} no geometry.</source>
<translation>{count} hedefin geometrisi yok.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>{count:,} {count:target has|targets have} no value of the drift, and so no estimate.</source>
<translation>{count:,} hedefte trend değeri, dolayısıyla kestirim yok.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Too few points to predict any from the others. Add points.</source>
<translation>Bir noktayı diğerlerinden tahmin etmek için nokta sayısı çok az. Nokta ekleyin.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Every estimate uses all {count:,} points: the near ones as they are, and the far ones in summary.</source>
<translation>Her kestirim {count:,} noktanın tümünü kullanır: yakındakileri oldukları gibi, uzaktakileri özet olarak.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Every estimate uses all {count:,} {count:point|points}.</source>
<translation>Her kestirim {count:,} noktanın tümünü kullanır.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Co-kriging uses all the points. Leave NEIGHBOURS empty, or give 0.</source>
<translation>Ko-kriging tüm noktaları kullanır. NEIGHBOURS değerini boş bırakın veya 0 verin.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>neighbours</source>
<translation>komşu</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Use 0 for all points.</source>
<translation>Tüm noktalar için 0 girin.</translation>
</message>
<message>
<location filename="../core/geostats/interpolation.py" />
<source>Local neighbourhoods: each estimate uses the nearest {neighbours} of {count:,} points.</source>
<translation>Yerel komşuluk: her kestirimde {count:,} noktadan en yakın {neighbours} tanesi kullanılır.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/local.py" />
<source>Where the nearest points cannot fix the drift, ordinary kriging was used. Take more neighbours to avoid this.</source>
<translation>En yakın noktaların trendi belirleyemediği yerlerde sıradan (ordinary) kriging kullanıldı. Bunu önlemek için komşu sayısını artırın.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/network.py" />
<source>With this correlation the stations fix each other too closely to be solved. Choose the automatic correlation, or give an observation error.</source>
<translation>Bu korelasyonla istasyonlar birbirini çözülemeyecek kadar sıkı belirliyor. Otomatik korelasyonu seçin veya bir gözlem hatası verin.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>The model is too smooth for points this close, so each was given an error of one millionth of the variance. Add a nugget, or choose the exponential model.</source>
<translation>Model, birbirine bu kadar yakın noktalar için fazla pürüzsüz; bu nedenle her noktaya varyansın milyonda biri kadar hata verildi. Külçe etkisi ekleyin veya exponential modelini seçin.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>The model is not a valid covariance for these points. Choose another, or add a nugget.</source>
<translation>Model bu noktalar için geçerli bir kovaryans değil. Başka bir model seçin veya külçe etkisi ekleyin.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>The drift cannot be estimated: the points are too few or lie on a line, or a drift variable is constant or repeats another. Use ordinary kriging, or add points.</source>
<translation>Trend kestirilemiyor: noktalar çok az veya bir doğru üzerinde ya da bir trend değişkeni sabit veya bir başkasının tekrarı. Sıradan (ordinary) kriging kullanın veya nokta ekleyin.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>Use fewer points or measures; in kriging, use the nearest neighbours only.</source>
<translation>Daha az nokta veya ölçü kullanın; kriging için yalnızca en yakın komşuları kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/kriging/solver.py" />
<source>observations in one system</source>
<translation>gözlem (tek denklem sisteminde)</translation>
</message>
<message>
<location filename="../core/geostats/least_squares.py" />
<source>The plateau method fits exactly one structure. Change the model.</source>
<translation>plateau yöntemi tam olarak bir yapı uydurur. Modeli değiştirin.</translation>
</message>
<message>
<location filename="../core/geostats/least_squares.py" />
<source>The nugget is above the plateau. Lower it, or leave it empty.</source>
<translation>Külçe etkisi platonun üzerinde. Düşürün veya boş bırakın.</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, mean</source>
<translation>{name}, ortalama</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, median</source>
<translation>{name}, medyan</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, standard deviation of ln</source>
<translation>{name}, ln standart sapması</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, standard deviation</source>
<translation>{name}, standart sapma</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, percentile {percent:g}</source>
<translation>{name}, yüzdelik {percent:g}</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>{name}, realisation {number}</source>
<translation>{name}, gerçekleşme {number}</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>Draw fewer realisations, in several runs with different seeds.</source>
<translation>Farklı tohumlarla birkaç kez çalıştırıp her seferinde daha az gerçekleşme üretin.</translation>
</message>
<message>
<location filename="../core/geostats/maps.py" />
<source>bands</source>
<translation>bant</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {rows}: zero or negative values have no {transform} transform.</source>
<translation>Dışarıda bırakıldı ({rows}): sıfır veya negatif değerlere {transform} dönüşümü uygulanamaz.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{value:g} looks like a code for no data, but was used as a value ({rows}). Set it to NULL to leave it out.</source>
<translation>{value:g} bir 'veri yok' koduna benziyor, ancak değer olarak kullanıldı ({rows}). Dışarıda bırakmak için NULL yapın.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{layer} has no point with a usable value in '{field}'. Check the field, the selection and the filter.</source>
<translation>{layer} katmanında '{field}' değeri kullanılabilir olan nokta yok. Alanı, seçimi ve filtreyi kontrol edin.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {count} with an empty geometry: {rows}.</source>
<translation>Geometrisi boş olan {count} detay dışarıda bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {count} with a missing value in '{field}': {rows}.</source>
<translation>'{field}' değeri eksik olan {count} detay dışarıda bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>A standard deviation is negative ({rows}). Correct it, or set it to NULL.</source>
<translation>Negatif bir standart sapma var ({rows}). Düzeltin veya NULL yapın.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{count} {count:point has|points have} no standard deviation and {count:takes|take} {sd:.3g}.</source>
<translation>{count} noktanın standart sapması yok; {sd:.3g} alındı.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>{points} points share {places} {places:place|places}, and were merged into their mean there (weighted by precision where they have errors).</source>
<translation>{points} nokta {places} konumu paylaşıyor ve orada ortalamalarıyla birleştirildi (hataları varsa duyarlıkla ağırlıklandırılarak).</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Left out {rows}, which have no group.</source>
<translation>Grubu olmayanlar dışarıda bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Too few points to form pairs. Add points, or check the group field.</source>
<translation>Çift oluşturmak için nokta sayısı çok az. Nokta ekleyin veya grup alanını kontrol edin.</translation>
</message>
<message>
<location filename="../core/geostats/samples.py" />
<source>Pairs are formed within each of {count} groups.</source>
<translation>Çiftler, {count} grubun her birinin kendi içinde oluşturulur.</translation>
</message>
<message>
<location filename="../core/geostats/scores.py" />
<source>Cross-validation of {count} points: error {rmse:.4g}, bias {bias:.2g}; the 90 % intervals hold {coverage:.0%}.</source>
<translation>{count} noktanın çapraz doğrulaması: hata {rmse:.4g}, yanlılık {bias:.2g}; %90 aralıklarının kapsama oranı {coverage:.0%}.</translation>
</message>
<message>
<location filename="../core/geostats/scores.py" />
<source>All points fall in one block. Use smaller blocks.</source>
<translation>Tüm noktalar tek bir bloğa düşüyor. Daha küçük bloklar kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/scores.py" />
<source>{blocks} blocks of {size:.3g} km, in {folds} folds.</source>
<translation>{size:.3g} km boyutunda {blocks} blok, {folds} kat.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/fields.py" />
<source>No circulant embedding of this model is positive at a size that fits in memory, so the cells are drawn sequentially instead.</source>
<translation>Bu modelin belleğe sığan hiçbir döngüsel gömmesi (circulant embedding) pozitif olmadığından hücreler ardışık simülasyonla üretiliyor.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/fields.py" />
<source>Circulant embedding on {columns} × {rows} cells; the error of its covariance is at most {error:.0e} times the sill.</source>
<translation>{columns} × {rows} hücrede döngüsel gömme (circulant embedding); kovaryans hatası tepe varyansının en çok {error:.0e} katı.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/plans.py" />
<source>Use fewer measures, or fewer sites.</source>
<translation>Daha az şiddet ölçüsü veya daha az saha kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/simulation/plans.py" />
<source>scattered sites</source>
<translation>dağınık saha</translation>
</message>
<message>
<location filename="../core/geostats/simulation/plans.py" />
<source>{sites:,} sites are too many to draw at once: they are drawn in groups, each given {count} earlier sites around it.</source>
<translation>{sites:,} saha bir kerede çekilemeyecek kadar çok: gruplar hâlinde, her grup çevresindeki önceki {count} sahaya koşullu olarak çekilir.</translation>
</message>
<message>
<location filename="../core/geostats/templates.py" />
<source>The {form} model has no shape. Leave it empty.</source>
<translation>{form} modelinin şekil parametresi yoktur. Boş bırakın.</translation>
</message>
<message>
<location filename="../core/geostats/templates.py" />
<source>The shape of the {form} model must be from {low:g} to {high:g}.</source>
<translation>{form} modelinin şekil parametresi {low:g} ile {high:g} arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/geostats/transforms.py" />
<source>The indicator transform needs a threshold. Give THRESHOLD.</source>
<translation>indicator dönüşümü için bir eşik gerekir. THRESHOLD girin.</translation>
</message>
<message>
<location filename="../core/geostats/transforms.py" />
<source>The values are all equal, so no transform can be fitted. Use none.</source>
<translation>Değerlerin tümü eşit olduğundan dönüşüm uydurulamıyor. none kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/transforms.py" />
<source>The {name} transform does not suit these values. Choose another.</source>
<translation>{name} dönüşümü bu değerlere uygun değil. Başka bir dönüşüm seçin.</translation>
</message>
<message>
<location filename="../core/geostats/variogram.py" />
<source>bins</source>
<translation>uzaklık sınıfı</translation>
</message>
<message>
<location filename="../core/geostats/variogram.py" />
<source>Use wider bins.</source>
<translation>Daha büyük bir sınıf genişliği kullanın.</translation>
</message>
<message>
<location filename="../core/geostats/variogram.py" />
<source>The bins use a random sample of {count:,} points.</source>
<translation>Uzaklık sınıflarında {count:,} noktalık rastgele bir örneklem kullanıldı.</translation>
</message>
<message>
<location filename="../core/gis/containment.py" />
<source>{layer} has no polygons. Choose a polygon layer.</source>
<translation>{layer} poligon içermiyor. Bir poligon katmanı seçin.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer} has no field '{field}'. Its fields are: {fields}.</source>
<translation>{layer} katmanında '{field}' alanı yok. Mevcut alanlar: {fields}.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>'{field}' is multiplied by {factor:g} for metres.</source>
<translation>'{field}' metreye çevrilmek için {factor:g} ile çarpıldı.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer}: in '{field}', {count:this cell|these cells} cannot be read and {count:counts|count} as missing: {cells}. Correct {count:it|them} if you can.</source>
<translation>{layer}: '{field}' içinde şu hücreler okunamadı ve eksik sayıldı: {cells}. Mümkünse düzeltin.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer}, {place}, column '{field}'</source>
<translation>{layer}, {place}, sütun '{field}'</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer}, {place}, field '{field}'</source>
<translation>{layer}, {place}, alan '{field}'</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{count:row|rows} {ids}</source>
<translation>{count:satır|satırlar} {ids}</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{count:line|lines} {ids}</source>
<translation>{count:satır|satırlar} {ids}</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{count:feature|features} {ids}</source>
<translation>{count:detay|detaylar} {ids}</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>{layer} is a table without geometry. Name its columns of coordinates lon and lat, or make it a layer with 'Create points layer from table'.</source>
<translation>{layer} geometrisi olmayan bir tablo. Koordinat sütunlarını lon ve lat olarak adlandırın veya 'Tablodan nokta katmanı oluştur' (Create points layer from table) ile katmana dönüştürün.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>Select a part of {layer}, or filter it.</source>
<translation>{layer} katmanının bir bölümünü seçin veya katmanı filtreleyin.</translation>
</message>
<message>
<location filename="../core/gis/features.py" />
<source>features</source>
<translation>detay</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>The coordinates have no CRS. Add one, as in 36.9,37.2 [EPSG:4326].</source>
<translation>Koordinatların KRS'si yok. Şu örnekteki gibi ekleyin: 36.9,37.2 [EPSG:4326].</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>Distances are measured in {crs}.</source>
<translation>Uzaklıklar {crs} sisteminde ölçülür.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>No feature has a position. Check the layer's geometries.</source>
<translation>Hiçbir detayın konumu yok. Katmanın geometrilerini kontrol edin.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{source} does not give true distances here, so the work is done in {crs}.</source>
<translation>{source} burada gerçek uzaklıkları vermediğinden hesaplar {crs} sisteminde yapılır.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer} has no coordinate system (CRS). Set it in the layer's properties or with 'Assign projection'.</source>
<translation>{layer} katmanının koordinat sistemi (KRS) yok. Katman özelliklerinden veya 'Projeksiyon ata' ile tanımlayın.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer}: ({x:.10g}, {y:.10g}) is no longitude and latitude. The coordinates look swapped: exchange the names of the two columns, or use 'Swap X and Y coordinates'.</source>
<translation>{layer}: ({x:.10g}, {y:.10g}) boylam ve enlem değil. Koordinatlar yer değiştirmiş görünüyor: iki sütunun adlarını değiştirin veya 'X ve Y koordinatlarını değiştir' (Swap X and Y coordinates) aracını kullanın.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer} is labelled {crs}, in degrees, but ({x:.10g}, {y:.10g}) is no longitude and latitude. If the coordinates are metres, assign the right CRS; else correct that point.</source>
<translation>{layer} derece cinsinden {crs} olarak tanımlı, ancak ({x:.10g}, {y:.10g}) boylam ve enlem değil. Koordinatlar metre ise doğru KRS'yi atayın; değilse o noktayı düzeltin.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>{layer} is labelled {crs}, a projected CRS, but coordinates such as ({x:.10g}, {y:.10g}) look like degrees. Assign a geographic CRS such as EPSG:4326.</source>
<translation>{layer} projeksiyonlu bir KRS olan {crs} ile tanımlı, ancak ({x:.10g}, {y:.10g}) gibi koordinatlar dereceye benziyor. EPSG:4326 gibi coğrafi bir KRS atayın.</translation>
</message>
<message>
<location filename="../core/gis/frames.py" />
<source>The area is so wide that distances at its edge are up to {error:.1%} off. Check for misplaced points, or work on one region at a time.</source>
<translation>Bölge o kadar geniş ki kenarlarındaki uzaklık hatası {error:.1%} düzeyine çıkıyor. Yanlış konumlanmış nokta olup olmadığına bakın veya bölge bölge çalışın.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>Use cells of {size:g} m or more, or a smaller extent.</source>
<translation>En az {size:g} m boyutunda hücreler veya daha küçük bir yayılım kullanın.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The mask covers no cell centre. Check the extent, or use smaller cells.</source>
<translation>Maske hiçbir hücre merkezini kapsamıyor. Yayılımı kontrol edin veya daha küçük hücreler kullanın.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>Grid: {columns} × {rows} cells of {size:g} m.</source>
<translation>Grid: {size:g} m boyutunda {columns} × {rows} hücre.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The map lies {distance:,.0f} km from the data. Check the extent, the mask and their CRS.</source>
<translation>Harita, veriden {distance:,.0f} km uzakta. Yayılımı, maskeyi ve KRS'lerini kontrol edin.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The mask {layer} has no polygons. Choose a polygon layer.</source>
<translation>{layer} maskesinde poligon yok. Bir poligon katmanı seçin.</translation>
</message>
<message>
<location filename="../core/gis/grids.py" />
<source>The extent is empty or does not fit its CRS. Give it as west,east,south,north [EPSG:code].</source>
<translation>Yayılım boş veya KRS'sine uymuyor. Şu biçimde verin: batı,doğu,güney,kuzey [EPSG:kod].</translation>
</message>
<message>
<location filename="../core/gis/outputs.py" />
<source>{layer} already has fields that the output would overwrite: {fields}. Set a prefix for the new fields (PREFIX), or rename the existing ones.</source>
<translation>{layer} katmanında çıktının üzerine yazacağı alanlar var: {fields}. Yeni alanlar için bir ön ek belirleyin (PREFIX) veya mevcut alanları yeniden adlandırın.</translation>
</message>
<message>
<location filename="../core/gis/patches.py" />
<source>Use fewer classes, or a smoother or coarser map.</source>
<translation>Daha az sınıf ya da daha yumuşak veya daha düşük çözünürlüklü bir harita kullanın.</translation>
</message>
<message>
<location filename="../core/gis/patches.py" />
<source>patches</source>
<translation>parça</translation>
</message>
<message>
<location filename="../core/gis/rasters.py" />
<source>The raster {layer} has no coordinate system (CRS). Set it in the layer's properties.</source>
<translation>{layer} rasterının koordinat sistemi (KRS) yok. Katman özelliklerinden tanımlayın.</translation>
</message>
<message>
<location filename="../core/gis/rasters.py" />
<source>Clip or resample {layer}.</source>
<translation>{layer} katmanını kırpın veya yeniden örnekleyin.</translation>
</message>
<message>
<location filename="../core/gis/shapes.py" />
<source>Curved geometries cannot be read. Run 'Segmentize by maximum angle'.</source>
<translation>Eğrisel geometriler okunamıyor. Katmanı doğru parçalarına bölün ('Segmentize by maximum angle').</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Matched by a part of the name: {names}.</source>
<translation>Adın bir bölümüyle eşleştirilenler: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>These recordings match several sites at different places, so they have no position: {names}. Give each site its own name.</source>
<translation>Şu kayıtlar farklı yerlerdeki birden çok sahayla eşleştiğinden konumsuz kaldı: {names}. Her sahaya ayrı bir ad verin.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Recordings with no matching site: {names}.</source>
<translation>Eşleşen sahası olmayan kayıtlar: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Sites with no recording: {names}.</source>
<translation>Kaydı olmayan sahalar: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Sites with no coordinates: {names}.</source>
<translation>Koordinatı olmayan sahalar: {names}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>No field of {layer} holds the names of the recordings, such as {names}. Add one, or choose it (SITE_FIELD).</source>
<translation>{layer} katmanının hiçbir alanı kayıt adlarını (örneğin {names}) içermiyor. Böyle bir alan ekleyin veya alanı seçin (SITE_FIELD).</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>Recordings are matched to sites by the field '{field}'.</source>
<translation>Kayıtlar sahalarla '{field}' alanına göre eşleştirildi.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>{layer} has no geometry and no columns of coordinates. Name them lon and lat, or x and y. Its fields are: {fields}.</source>
<translation>{layer} ne geometri ne de koordinat sütunu içeriyor. Sütunları lon ve lat ya da x ve y olarak adlandırın. Mevcut alanlar: {fields}.</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>The columns '{x}' and '{y}' of {layer} are not in degrees. Give their coordinate system (SITES_CRS).</source>
<translation>{layer} tablosunun '{x}' ve '{y}' sütunları derece cinsinden değil. Koordinat sistemlerini belirtin (SITES_CRS).</translation>
</message>
<message>
<location filename="../core/gis/site_table.py" />
<source>The columns '{x}' and '{y}' of {layer} were taken as longitude and latitude. If they are not, give their coordinate system (SITES_CRS).</source>
<translation>{layer} tablosunun '{x}' ve '{y}' sütunları boylam ve enlem kabul edildi. Öyle değilse koordinat sistemlerini belirtin (SITES_CRS).</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer} is a table without geometry, and the CRS of its columns '{x}' and '{y}' is not known. Add a column named epsg with its code, or use 'Create points layer from table'.</source>
<translation>{layer} geometrisi olmayan bir tablo ve '{x}' ile '{y}' sütunlarının KRS'si bilinmiyor. Kodunu içeren epsg adlı bir sütun ekleyin veya 'Tablodan nokta katmanı oluştur' (Create points layer from table) aracını kullanın.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>The columns '{x}' and '{y}' of {layer} were taken as longitude and latitude. If they are not, add a column named epsg with the code of their CRS.</source>
<translation>{layer} içindeki '{x}' ve '{y}' sütunları boylam ve enlem olarak alındı. Değilse KRS kodunu içeren epsg adlı bir sütun ekleyin.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>Positions are the columns '{x}' and '{y}' of {layer}, in {crs}.</source>
<translation>Konumlar {layer} tablosunun '{x}' ve '{y}' sütunlarından, {crs} sisteminde alındı.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{where}: '{text}' has a hemisphere of the other axis. The coordinates look swapped: exchange the names of the two columns.</source>
<translation>{where}: '{text}' öteki eksenin yarım küresini taşıyor. Koordinatlar yer değiştirmiş görünüyor: iki sütunun adlarını değiştirin.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: '{field}' counts west or south, so its negative values, in {rows}, are taken as east or north. Check them on a map.</source>
<translation>{layer}: '{field}' batıya veya güneye doğru sayıldığından negatif değerleri ({rows}) doğu veya kuzey olarak alındı. Haritada denetleyin.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: '{field}' names no hemisphere in {rows}, which is taken as east or north, unlike the other rows. Check it on a map.</source>
<translation>{layer}: '{field}' şuralarda yarım küre belirtmiyor: {rows}. Öteki satırlardan farklı olarak doğu veya kuzey alındı. Haritada denetleyin.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: the O of '{field}' is taken as west. If it means east, write E.</source>
<translation>{layer}: '{field}' içindeki O batı sayıldı. Doğu anlamındaysa E yazın.</translation>
</message>
<message>
<location filename="../core/gis/table_points.py" />
<source>{layer}: the column '{letters}' is taken as the hemisphere of '{field}'. If it is not, move it elsewhere.</source>
<translation>{layer}: '{letters}' sütunu '{field}' için yarım küre olarak alındı. Değilse başka bir yere taşıyın.</translation>
</message>
<message>
<location filename="../core/gis/tracing.py" />
<source>Use a larger minimum area, or a coarser map.</source>
<translation>En küçük alanı büyütün veya daha düşük çözünürlüklü bir harita kullanın.</translation>
</message>
<message>
<location filename="../core/gis/tracing.py" />
<source>border segments</source>
<translation>sınır parçası</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>The curve lies outside the band from FMIN_HZ to FMAX_HZ.</source>
<translation>Eğri, FMIN_HZ ile FMAX_HZ arasındaki bandın dışında.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>Windows of {length:g} s were assumed.</source>
<translation>Pencere uzunluğu {length:g} s varsayıldı.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>All windows were rejected: a channel has no signal in them.</source>
<translation>Tüm pencereler elendi: bir kanal bu pencerelerde sinyal içermiyor.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>The windows resolve only {low:.3g} to {high:.3g} Hz.</source>
<translation>Pencereler yalnızca {low:.3g}–{high:.3g} Hz aralığını çözebiliyor.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>Azimuths count from the first horizontal channel, which may not be north.</source>
<translation>Azimutlar ilk yatay kanaldan itibaren ölçülür; bu kanal kuzeyi göstermiyor olabilir.</translation>
</message>
<message>
<location filename="../core/hvsr/analysis.py" />
<source>{count:A machine tone|Machine tones} at {tones} Hz {count:was|were} taken out of H/V.</source>
<translation>{tones} Hz frekansındaki makine {count:tonu|tonları} H/V'den çıkarıldı.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>The channels have different sampling rates: {rates} Hz.</source>
<translation>Kanalların örnekleme frekansları farklı: {rates} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>{count:,} lost {count:sample was|samples were} bridged.</source>
<translation>{count:,} kayıp örnek ara değerle dolduruldu.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>The three channels do not overlap in time.</source>
<translation>Üç kanal zamanda örtüşmüyor.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>No three of these channels belong to one sensor: {found}.</source>
<translation>Bu kanallar arasında aynı sensöre ait üç kanal yok: {found}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>Of several sensors, {sensor} was used.</source>
<translation>Birden çok sensörden {sensor} kullanıldı.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>The channels are not named and were taken as {order}.</source>
<translation>Kanallar adlandırılmamış; {order} sırasında kabul edildi.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>A channel is missing: {missing}. The recording has: {found}.</source>
<translation>Bir kanal eksik: {missing}. Kayıtta bulunanlar: {found}.</translation>
</message>
<message>
<location filename="../core/hvsr/components.py" />
<source>A channel is dead: {channels} has no signal.</source>
<translation>Bir kanal çalışmıyor: {channels} sinyal içermiyor.</translation>
</message>
<message>
<location filename="../core/hvsr/decisions.py" />
<source>The field 'decision' of the site {site} cannot be read. Empty it, and keep the layer in a GeoPackage: a shapefile cuts long text.</source>
<translation>{site} sahasının 'decision' alanı okunamıyor. Alanı boşaltın ve katmanı GeoPackage içinde saklayın: shapefile uzun metinleri keser.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>This peak counts only because the file names it.</source>
<translation>Bu pik yalnızca dosya onu belirttiği için sayılıyor.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>The file names another f0: {f0:.3g} Hz.</source>
<translation>Dosyada başka bir f0 belirtilmiş: {f0:.3g} Hz.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V is higher at a band edge than at f0.</source>
<translation>H/V, bandın bir ucunda f0 frekansındakinden daha yüksek.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V is mostly near {level:.2g}: check the gains before using A0.</source>
<translation>H/V çoğunlukla {level:.2g} civarında: A0 değerini kullanmadan önce kazançları denetleyin.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V changes with time, as if the sensor had been moved. Give each site's start and end time in the table of sites (SITES), or drop the disturbed windows.</source>
<translation>H/V, sensör taşınmış gibi zamanla değişiyor. Saha tablosunda (SITES) her sahanın başlangıç ve bitiş saatini verin veya bozuk pencereleri eleyin.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak: the curve lies outside the band that is searched.</source>
<translation>Pik yok: eğri, aranan bandın dışında.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak in the band that is searched; there is one at {f0:.3g} Hz.</source>
<translation>Aranan bantta pik yok; {f0:.3g} Hz frekansında bir pik var.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak from {low:.3g} to {high:.3g} Hz, but that band is too narrow to show rock.</source>
<translation>{low:.3g} ile {high:.3g} Hz arasında pik yok, ancak bu bant kayayı göstermek için çok dar.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak: the curve is flat up to {end:.3g} Hz (H/V at most {most:.2g}).</source>
<translation>Pik yok: eğri {end:.3g} Hz frekansına kadar düz (H/V en çok {most:.2g}).</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>H/V is mostly near {level:.2g}, which is no sign of rock. Check the gain of the vertical, and whether the sensor stood on paving.</source>
<translation>H/V çoğunlukla {level:.2g} civarında; bu kaya belirtisi değildir. Düşey bileşenin kazancını ve sensörün kaplama üzerinde durup durmadığını denetleyin.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak: H/V is highest at the band edge, {edge:.3g} Hz. A resonance may lie beyond it.</source>
<translation>Pik yok: H/V en yüksek değerini bandın ucunda ({edge:.3g} Hz) alıyor. Bunun ötesinde bir rezonans olabilir.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak, but H/V is mostly near {level:.2g}: broad amplification, or unequal gains.</source>
<translation>Pik yok, ancak H/V çoğunlukla {level:.2g} civarında: geniş bantlı büyütme veya eşit olmayan kazançlar.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak, but H/V dips to {least:.2g} at {at:.3g} Hz. Check which channel is the vertical.</source>
<translation>Pik yok, ancak H/V {at:.3g} Hz frekansında {least:.2g} değerine düşüyor. Hangi kanalın düşey olduğunu denetleyin.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak, but the windows are too few to show that the curve is flat.</source>
<translation>Pik yok, ancak pencereler eğrinin düz olduğunu göstermek için çok az.</translation>
</message>
<message>
<location filename="../core/hvsr/picking.py" />
<source>No peak stands out from the scatter between windows.</source>
<translation>Pencereler arası saçılımdan ayırt edilebilen bir pik yok.</translation>
</message>
<message>
<location filename="../core/hvsr/settings.py" />
<source>{lower} ({low:g}) must be less than {upper} ({high:g}).</source>
<translation>{lower} ({low:g}), {upper} ({high:g}) değerinden küçük olmalıdır.</translation>
</message>
<message>
<location filename="../core/hvsr/spectra.py" />
<source>The windows resolve only {low:.3g} to {high:.3g} Hz. Choose FMIN_HZ and FMAX_HZ within that.</source>
<translation>Pencereler yalnızca {low:.3g}–{high:.3g} Hz aralığını çözebiliyor. FMIN_HZ ve FMAX_HZ değerlerini bu aralıkta seçin.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>The input cannot show these criteria: {names}.</source>
<translation>Girdi şu ölçütleri değerlendirmeye yetmiyor: {names}.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>H/V changes with time: this long recording may hold several sites.</source>
<translation>H/V zamanla değişiyor: bu uzun kayıt birden çok saha içerebilir.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>Marked as rock.</source>
<translation>Kaya olarak işaretlendi.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>Rejected.</source>
<translation>Reddedildi.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>Every window is dropped.</source>
<translation>Tüm pencereler elendi.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>There is no curve at this f0, so A0 is unknown.</source>
<translation>Bu f0 değerinde eğri yok, bu yüzden A0 bilinmiyor.</translation>
</message>
<message>
<location filename="../core/hvsr/verdicts.py" />
<source>No peak from {low:.3g} to {high:.3g} Hz.</source>
<translation>{low:.3g} ile {high:.3g} Hz arasında pik yok.</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>A window holds only {count} samples. Lengthen it (WINDOW_S).</source>
<translation>Bir pencerede yalnızca {count} örnek var. Pencereyi uzatın (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>Shorten the windows (WINDOW_S).</source>
<translation>Pencereleri kısaltın (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>samples in a window</source>
<translation>örnek (tek pencerede)</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>Lengthen the windows (WINDOW_S), or use a part of the recording (END_S).</source>
<translation>Pencereleri uzatın (WINDOW_S) veya kaydın bir bölümünü kullanın (END_S).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>windows</source>
<translation>pencere</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>Gaps cut the recording into {count} parts.</source>
<translation>Boşluklar kaydı {count} parçaya bölüyor.</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>All windows were rejected by STA/LTA. Shorten the windows (WINDOW_S) or widen the limits (STA_LTA_MIN, STA_LTA_MAX).</source>
<translation>Tüm pencereler STA/LTA ile elendi. Pencereleri kısaltın (WINDOW_S) veya sınırları genişletin (STA_LTA_MIN, STA_LTA_MAX).</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>The recording is too short: {longest:.4g} s of unbroken signal, for windows of {window:g} s.</source>
<translation>Kayıt çok kısa: {window:g} s uzunluğundaki pencereler için yalnızca {longest:.4g} s kesintisiz sinyal var.</translation>
</message>
<message>
<location filename="../core/hvsr/windows.py" />
<source>The S-wave window starts at {times} s.</source>
<translation>S dalgası penceresinin başlangıcı: {times} s.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>{count:,} {count:building is|buildings are} off the f0 map, with no probability ({rows}).</source>
<translation>{count:,} bina f0 haritasının dışında; olasılık verilmedi ({rows}).</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Expected within {tolerance:.0%} of the ground's frequency: {expected:,.1f} of {count:,} {count:building|buildings}. Ground from {rock:g} Hz up counts as rock.</source>
<translation>{count:,} binadan yaklaşık {expected:,.1f} tanesinin frekansı, zemin frekansına {tolerance:.0%} tolerans içinde yakın. {rock:g} Hz ve üzerindeki zemin kaya sayılır.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Probability of resonance</source>
<translation>Rezonans olasılığı</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Period: T = {coefficient:g} H^{exponent:g} ({law}), with a deviation of {sd:g} in ln T.</source>
<translation>Periyot: T = {coefficient:g} H^{exponent:g} ({law}); ln T sapması {sd:g}.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>The coefficient {coefficient:g} of this law has not been checked against its paper. Check it before you cite the result.</source>
<translation>Bu bağıntının {coefficient:g} katsayısı makalesinden doğrulanmadı. Sonucu kullanmadan önce doğrulayın.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>{count:,} {count:building exceeds|buildings exceed} the {height:g} m that the law covers ({rows}).</source>
<translation>{count:,} bina, bağıntının kapsadığı {height:g} m yüksekliği aşıyor ({rows}).</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>For your own law, set LAW to custom and give both COEFFICIENT and EXPONENT.</source>
<translation>Kendi bağıntınız için LAW değerini custom yapın ve hem COEFFICIENT hem EXPONENT girin.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>No building of {layer} has a height. Set HEIGHT_FIELD or STOREYS_FIELD.</source>
<translation>{layer} katmanındaki hiçbir binanın yüksekliği yok. HEIGHT_FIELD veya STOREYS_FIELD parametresini ayarlayın.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>Some buildings would be over {limit} m tall ({rows}). Give heights in metres above the ground, and leave unknown ones empty.</source>
<translation>Bazı binaların yüksekliği {limit} m üzerinde çıkıyor ({rows}). Yükseklikleri zeminden itibaren metre cinsinden verin, bilinmeyenleri boş bırakın.</translation>
</message>
<message>
<location filename="../core/jobs/buildingresonance.py" />
<source>{count:,} {count:building has|buildings have} no height, and so no probability ({rows}).</source>
<translation>{count:,} binanın yüksekliği yok; olasılık verilmedi ({rows}).</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>pairs of stations</source>
<translation>istasyon çifti</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>The fitted form is our unconfirmed reading of Harmandar's equation.</source>
<translation>Uydurulan biçim, Harmandar denkleminin doğrulanmamış yorumumuzdur.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>These stations have no position: {names}. Give a layer or table of them (SITES).</source>
<translation>Şu istasyonların konumu yok: {names}. Bunları içeren bir katman veya tablo verin (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>{stations}: {problem}</source>
<translation>{stations}: {problem}</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Coherency needs one earthquake at two or more stations. Found: {stations}.</source>
<translation>Koherans için aynı depremin en az iki istasyondaki kaydı gerekir. Bulunanlar: {stations}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Alone in their earthquake, so left out: {names}.</source>
<translation>Kendi depremindeki tek kayıt olduğu için dışarıda bırakılanlar: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>'{event}': a window of {length:.2f} s, from {start:.2f} s in the record of {station}.</source>
<translation>'{event}': {station} kaydında {start:.2f} s anından başlayan {length:.2f} s uzunluğunda pencere.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Unrelated motions would give a coherency of {floor:.2f}.</source>
<translation>İlişkisiz hareketlerde beklenen koherans: {floor:.2f}.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Coherency is near the noise floor even at low frequencies, so the fit says little.</source>
<translation>Koherans düşük frekanslarda bile gürültü tabanına yakın; bu nedenle uydurulan model pek bilgi vermiyor.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>With fewer than three distances, the model holds only near those distances.</source>
<translation>Üçten az uzaklık varken model yalnızca bu uzaklıkların yakınında geçerlidir.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Mean coherency</source>
<translation>Ortalama koherans</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>Coherency by distance</source>
<translation>Uzaklığa göre koherans</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>FMIN_HZ must be below FMAX_HZ.</source>
<translation>FMIN_HZ, FMAX_HZ değerinden küçük olmalıdır.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>SMOOTHING_POINTS must be odd, such as 11.</source>
<translation>SMOOTHING_POINTS tek sayı olmalıdır; örneğin 11.</translation>
</message>
<message>
<location filename="../core/jobs/coherency.py" />
<source>{name} has no position in {crs}. Check its coordinates and its CRS.</source>
<translation>{name} için {crs} sisteminde konum bulunamadı. Koordinatlarını ve KRS'sini kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/crossvalidate.py" />
<source>Cross-validation of {name}</source>
<translation>Çapraz doğrulama: {name}</translation>
</message>
<message>
<location filename="../core/jobs/crossvalidate.py" />
<source>Each point's error, in its own standard deviations.</source>
<translation>Her noktanın hatası, kendi standart sapması cinsinden.</translation>
</message>
<message>
<location filename="../core/jobs/crossvalidate.py" />
<source>Error</source>
<translation>Hata</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>{damage}: {mean:,.1f} of {count:,.0f} {count:building|buildings} on average.</source>
<translation>{damage}: {count:,.0f} binanın ortalama {mean:,.1f} tanesi.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>{damage}: probability</source>
<translation>{damage}: olasılık</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Building damage</source>
<translation>Bina hasarı</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>{damage}: share of the district's buildings</source>
<translation>{damage}: ilçedeki binaların payı</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Each asset counts as one building.</source>
<translation>Her varlık bir bina sayılır.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>The numbers of buildings are those of the field '{field}'.</source>
<translation>Bina sayıları '{field}' alanından alınır.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>'{field}' reaches {count:.3g}, which is no number of buildings. Choose another COUNT_FIELD.</source>
<translation>'{field}' {count:.3g} değerine ulaşıyor; bu bir bina sayısı olamaz. Başka bir COUNT_FIELD seçin.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>The class '{first}' has the damage states {states}, but '{other}' has {others}. Give every class the same states.</source>
<translation>'{first}' sınıfının hasar durumları {states}, '{other}' sınıfınınkiler ise {others}. Her sınıfa aynı durumları verin.</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Damage statistics</source>
<translation>Hasar istatistikleri</translation>
</message>
<message>
<location filename="../core/jobs/damage.py" />
<source>Damage per realisation</source>
<translation>Gerçekleşme başına hasar</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>Give an epicentre (EPICENTRE) or a fault trace (TRACE).</source>
<translation>Bir dış merkez (EPICENTRE) veya fay izi (TRACE) verin.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The dip is {dip:g}°, as is usual for this rake.</source>
<translation>Eğim, bu kayma açısı için olağan değer olan {dip:g}° alındı.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The fault's area is {actual:.0f} km², where {usual:.0f} km² is usual for this magnitude. Check both.</source>
<translation>Fayın alanı {actual:.0f} km²; bu büyüklük için olağan değer ise {usual:.0f} km². İkisini de kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>{layer} has no line. Draw the fault's trace.</source>
<translation>{layer} katmanında çizgi yok. Fay izini çizin.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The lines of {layer} run in opposite directions, so they dip to opposite sides. If they should not, use 'Reverse line direction'.</source>
<translation>{layer} katmanındaki çizgiler zıt yönlerde çizildiğinden zıt taraflara eğimli. Böyle olmaması gerekiyorsa 'Çizgi yönünü ters çevir' (Reverse line direction) aracını kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/definerupture.py" />
<source>The width is {width:.1f} km, from the magnitude (Wells &amp; Coppersmith 1994).</source>
<translation>Genişlik, büyüklükten {width:.1f} km olarak hesaplandı (Wells &amp; Coppersmith 1994).</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{folder} holds no recordings of noise.</source>
<translation>{folder} içinde gürültü kaydı yok.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>Keep each array in a folder of its own.</source>
<translation>Her dizilimi ayrı bir klasörde tutun.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>stations</source>
<translation>istasyon</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>The noise is not coherent at the wavelengths that the array resolves, {low:.3g} to {high:.0f} m. Check the coordinates and the clocks, or use more stations.</source>
<translation>Gürültü, dizilimin çözdüğü {low:.3g} ile {high:.0f} m arasındaki dalga boylarında uyumlu değil. Koordinatları ve saatleri kontrol edin veya daha çok istasyon kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: {count} stations give a curve from {low:.3g} to {high:.3g} Hz, with wavelengths of {short:.0f} to {long:.0f} m.</source>
<translation>{site}: {count} istasyon {low:.3g} ile {high:.3g} Hz arasında, dalga boyları {short:.0f} ile {long:.0f} m olan bir eğri veriyor.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: windows with transients: {names}.</source>
<translation>{site}: geçici sinyal içeren pencereler: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: the stations stand in a line, so f-k cannot check ESAC. If the noise comes from one side, the velocities are too high. Add stations off the line.</source>
<translation>{site}: istasyonlar bir doğru üzerinde olduğundan f-k, ESAC'ı denetleyemez. Gürültü tek yönden geliyorsa hızlar fazla yüksektir. Doğrunun dışına istasyon ekleyin.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>{site}: with under five stations, a wrong position or clock cannot be noticed. Check them yourself.</source>
<translation>{site}: beşten az istasyonla yanlış konum veya saat fark edilemez. Bunları kendiniz kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/dispersion.py" />
<source>Dispersion curves</source>
<translation>Dispersiyon eğrileri</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Give the depth of the borehole sensor (DEPTH_M).</source>
<translation>Kuyu sensörünün derinliğini verin (DEPTH_M).</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Travel times</source>
<translation>Seyahat süreleri</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>All stations are taken to have one depth. If they differ, give a table (SITES).</source>
<translation>Tüm istasyonlar aynı derinlikte kabul edilir. Farklıysa bir tablo verin (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The table has no depth of 1 to 5000 m for: {names}.</source>
<translation>Tabloda şunlar için 1 ile 5000 m arasında derinlik yok: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The files state no units, so shaking counts as strong from three times a station's median peak. To part it by acceleration, give the units (UNITS).</source>
<translation>Dosyalar birim belirtmediğinden, istasyonun medyan tepe değerinin üç katından itibaren sarsıntı kuvvetli sayılır. İvmeye göre ayırmak için birimi verin (UNITS).</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>No rising wave stands out. Add earthquakes, and check the clocks and the depth.</source>
<translation>Belirgin bir yükselen dalga yok. Deprem ekleyin; saatleri ve derinliği kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The travel time rests on under three earthquakes, and may be far off.</source>
<translation>Seyahat süresi üçten az depreme dayanıyor ve çok hatalı olabilir.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The wave takes {up:.3f} s up but {down:.3f} s down. Check the two clocks.</source>
<translation>Dalga {up:.3f} s'de çıkıyor, ancak {down:.3f} s'de iniyor. İki saati kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Peaks at the surface are {gain:.2g} times those in the borehole. Check the units, and that the folders are not exchanged.</source>
<translation>Yüzeydeki tepe değerler kuyudakilerin {gain:.2g} katı. Birimleri ve klasörlerin yer değiştirmediğini kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>{time:.3f} s, a mean Vs of {vs:.0f} m/s, from {count} {count:earthquake|earthquakes}.</source>
<translation>{count} depremden {time:.3f} s, ortalama Vs {vs:.0f} m/s.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>The sensors' axes differ by {angle:.0f}°.</source>
<translation>Sensörlerin eksenleri {angle:.0f}° farklı.</translation>
</message>
<message>
<location filename="../core/jobs/downhole.py" />
<source>Spectral ratios</source>
<translation>Spektral oranlar</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give an area ratio, such as 0.25.</source>
<translation>Bir alan oranı girin; örneğin 0.25.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>area ratios</source>
<translation>alan oranı</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give fewer.</source>
<translation>Daha az sayıda girin.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give a population raster or lines, not both.</source>
<translation>Ya nüfus rasterı ya da çizgi verin; ikisini birden değil.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>With no extent or mask, the ratios are shares of a box around the rupture. Give the area that you mean.</source>
<translation>Yayılım veya maske verilmediğinde oranlar, kırılmayı çevreleyen bir dikdörtgene göre hesaplanır. İlgilendiğiniz alanı belirtin.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Exceedance curves</source>
<translation>Aşılma eğrileri</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Exceeded levels</source>
<translation>Aşılan düzeyler</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Exceedance area</source>
<translation>Aşılma alanı</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Target rates need the earthquake's annual rate. Give ANNUAL_RATE.</source>
<translation>Hedef oranlar için depremin yıllık oluşma oranı gerekir. ANNUAL_RATE girin.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>The earthquake is taken to occur {rate:g} times a year. If that is its return period, give {inverse:.3g} instead.</source>
<translation>Depremin yılda {rate:g} kez olduğu kabul edildi. Bu değer tekrarlanma periyoduysa yerine {inverse:.3g} girin.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Give target rates below the earthquake's annual rate, and probabilities below 1.</source>
<translation>Hedef oranları depremin yıllık oluşma oranından, olasılıkları ise 1'den küçük verin.</translation>
</message>
<message>
<location filename="../core/jobs/exceedancearea.py" />
<source>Few realisations lie beyond a target, so its level is uncertain or left empty. Use at least {count:,.0f} realisations.</source>
<translation>Hedeflerden birinin ötesinde çok az gerçekleşme olduğundan o hedefin düzeyi belirsiz veya boş bırakıldı. En az {count:,.0f} gerçekleşme kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>A0 is not mapped. {cause}</source>
<translation>A0 haritalanmadı. {cause}</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Cross-validation</source>
<translation>Çapraz doğrulama</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Variogram of {name}</source>
<translation>{name} variogramı</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Map of f0</source>
<translation>f0 haritası</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>f0 contours (Hz)</source>
<translation>Eş f0 eğrileri (Hz)</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>H/V site</source>
<translation>H/V sahası</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Rock</source>
<translation>Kaya</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>Left out</source>
<translation>Dışarıda bırakılan</translation>
</message>
<message>
<location filename="../core/jobs/f0map.py" />
<source>The median of f0, in {crs}.</source>
<translation>f0 medyanı, {crs} sisteminde.</translation>
</message>
<message>
<location filename="../core/jobs/fitvariogram.py" />
<source>A second variable cannot be fitted by groups. Leave out one or the other.</source>
<translation>İkinci bir değişken gruplara göre uydurulamaz. İkisinden birini çıkarın.</translation>
</message>
<message>
<location filename="../core/jobs/fitvariogram.py" />
<source>REML fits the points themselves: the estimator changes only the bins.</source>
<translation>REML, modeli doğrudan noktalara uydurur: kestirici yalnızca uzaklık sınıflarını etkiler.</translation>
</message>
<message>
<location filename="../core/jobs/fitvariogram.py" />
<source>Variogram bins</source>
<translation>Variogram uzaklık sınıfları</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>The curves would overwrite the survey's files. Choose another folder (CURVES).</source>
<translation>Eğriler etüt dosyalarının üzerine yazılacaktı. Başka bir klasör seçin (CURVES).</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>These have no effect on finished curves: {names}.</source>
<translation>Şunların hazır eğriler üzerinde etkisi yoktur: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>The start time is negative at {names}. Correct it.</source>
<translation>Şu sahalarda başlangıç zamanı negatif: {names}. Düzeltin.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>These sites have a row for each recording: {names}.</source>
<translation>Şu sahalarda her kayıt için ayrı bir satır var: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>No site has a position. Give a layer or table of sites with their names (SITES).</source>
<translation>Hiçbir sahanın konumu yok. Sahaları adlarıyla içeren bir katman veya tablo verin (SITES).</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>Check these sites in the review panel. Until then the f0 map leaves them out: {names}.</source>
<translation>Bu sahaları inceleme panelinde denetleyin. O zamana kadar f0 haritası bunları dışarıda bırakır: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>Your earlier decisions were kept at: {names}.</source>
<translation>Önceki kararlarınız şu sahalarda korundu: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/hvsr.py" />
<source>These sites had decisions, but their recordings are not in this run: {names}.</source>
<translation>Bu sahalar için kararlar vardı, ancak kayıtları bu çalıştırmada yok: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>periods</source>
<translation>periyot</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>List fewer.</source>
<translation>Daha az sayıda listeleyin.</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>No channel could be measured. {station}: {cause}</source>
<translation>Hiçbir kanal ölçülemedi. {station}: {cause}</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>Intensity measures</source>
<translation>Şiddet ölçüleri</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>Channels</source>
<translation>Kanallar</translation>
</message>
<message>
<location filename="../core/jobs/intensitymeasures.py" />
<source>The records are of {count} earthquakes: {events}. Filter the layer by 'event' before mapping one.</source>
<translation>Kayıtlar {count} depreme ait: {events}. Birini haritalamadan önce katmanı 'event' alanına göre filtreleyin.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>Vs30 and bedrock</source>
<translation>Vs30 ve ana kaya</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>CURVE is for one site. For several, give only a folder of H/V curves (CURVES).</source>
<translation>CURVE tek saha içindir. Birden çok saha için yalnızca H/V eğrileri klasörünü verin (CURVES).</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>{site}: the H/V peak is at {f0:.3g} Hz.</source>
<translation>{site}: H/V tepesi {f0:.3g} Hz'de.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>{site}: H/V has no clear peak, so it is not used.</source>
<translation>{site}: H/V'de belirgin tepe olmadığından kullanılmadı.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>The profiles miss the curve by {misfit:.1f} deviations, so its errors were widened. Look in the report for a jump to a higher mode, and cut the curve there.</source>
<translation>Profiller eğriden {misfit:.1f} sapma kadar ayrıldığından hatalar genişletildi. Raporda üst moda sıçrama arayın ve eğriyi orada kesin.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>No profile that fits the curve resonates at the H/V peak. Check both.</source>
<translation>Eğriye uyan hiçbir profil H/V tepesinde rezonansa girmiyor. İkisini de kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>The curve resolves {top:.2g} to {bottom:.0f} m only, so Vs30 is partly assumed. Add an array of another size.</source>
<translation>Eğri yalnızca {top:.2g} ile {bottom:.0f} m arasını çözdüğünden Vs30 kısmen varsayıma dayanır. Başka boyutta bir dizilim ekleyin.</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>Vs profiles</source>
<translation>Vs profilleri</translation>
</message>
<message>
<location filename="../core/jobs/invertprofile.py" />
<source>All profiles</source>
<translation>Tüm profiller</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Your own medians, tau and phi do not cover every slope. Give a smaller extent.</source>
<translation>Kendi medyan, tau ve phi değerleriniz her yamacı kapsamıyor. Daha küçük bir kapsam verin.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>On average {failed:.3g} km² fail, of {steep:,.4g} km² of slopes.</source>
<translation>{steep:,.4g} km² yamacın ortalama {failed:.3g} km²'si kayar.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Probability of slope failure</source>
<translation>Yamaç yenilme olasılığı</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Roads or pipelines</source>
<translation>Yollar veya boru hatları</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Landslides</source>
<translation>Heyelanlar</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Newmark displacement</source>
<translation>Newmark yer değiştirmesi</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Critical acceleration</source>
<translation>Kritik ivme</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Landslide curves</source>
<translation>Heyelan eğrileri</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>The slab is {thickness:g} m thick, weighs {weight:g} kN/m³ and is {wet:.0%} saturated. Displacement: {model}.</source>
<translation>Kayan tabaka {thickness:g} m kalınlığında, {weight:g} kN/m³ ağırlığında ve {wet:.0%} doygundur. Yer değiştirme: {model}.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Failure follows the curve of Jibson et al. (2000), fitted to the Northridge earthquake. Elsewhere it ranks slopes better than it counts them.</source>
<translation>Yenilme, Jibson vd. (2000) tarafından Northridge depremine uydurulan eğriyi izler. Başka yerlerde yamaçları sıralamada, saymaya göre daha iyidir.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>A slope fails beyond {threshold:g} cm.</source>
<translation>Bir yamaç {threshold:g} cm aşılınca yenilir.</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Failed area (km²)</source>
<translation>Kayan alan (km²)</translation>
</message>
<message>
<location filename="../core/jobs/landslides.py" />
<source>Failed length (km)</source>
<translation>Kayan uzunluk (km)</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>A0_SD is given without A0. Give both, or neither.</source>
<translation>A0 olmadan A0_SD verilmiş. Ya ikisini de verin ya da hiçbirini.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Ground with an f0 from {rock:g} Hz up is mapped as rock.</source>
<translation>f0 değeri {rock:g} Hz ve üzerinde olan zemin kaya olarak haritalanır.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>The zones get no probability: give the deviation of each map.</source>
<translation>Bölgeler için olasılık hesaplanmadı: her haritanın sapmasını verin.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>A0 does not cover the f0 map. The rest is zoned by f0 alone.</source>
<translation>A0, f0 haritasının tamamını kapsamıyor. Kalan kısım yalnızca f0 ile bölgelendi.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>The whole map is in one class ({name}): f0 only runs from {low:.3g} to {high:.3g} Hz.</source>
<translation>Haritanın tamamı tek sınıfta ({name}): f0 yalnızca {low:.3g} ile {high:.3g} Hz arasında değişiyor.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>To divide it, give narrower class limits (F0_LIMITS_HZ), such as {limits}. The zones' probability then shows whether the survey can tell them apart.</source>
<translation>Bölmek için {limits} gibi daha dar sınıf sınırları verin (F0_LIMITS_HZ). Bölgelerin olasılığı, etüdün bunları ayırt edip edemediğini gösterir.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>class limits</source>
<translation>sınıf sınırı</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Use fewer classes.</source>
<translation>Daha az sınıf kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>{name} was read as {limits}. Give rising positive numbers, such as 0.5, 1, 2.</source>
<translation>{name} şöyle okundu: {limits}. Artan pozitif sayılar girin; örneğin 0.5, 1, 2.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>{count:,} {count:zone|zones}. Patches under {area:,.0f} m² joined a neighbour, which changed the class of {share:.1%} of the map.</source>
<translation>{count:,} bölge. {area:,.0f} m² altındaki parçalar bir komşusuna katıldı; böylece haritanın {share:.1%} kadarının sınıfı değişti.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>{count:,} {count:zone is|zones are} under the minimum area, with no neighbour.</source>
<translation>{count:,} bölge en küçük alanın altında ve komşusu yok.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Microzones</source>
<translation>Mikrobölgeler</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>squares</source>
<translation>kare</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Use a larger GRID_SIZE_M.</source>
<translation>Daha büyük bir GRID_SIZE_M kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Use a smaller GRID_SIZE_M, or a coarser f0 map.</source>
<translation>Daha küçük bir GRID_SIZE_M veya daha düşük çözünürlüklü bir f0 haritası kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/microzones.py" />
<source>Microzones, {size:g} m grid</source>
<translation>Mikrobölgeler, {size:g} m grid</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>The mean loss is {mean:.6g}, with a standard error of {error:.2g}. The standard deviation is {sd:.6g}.</source>
<translation>Ortalama kayıp {mean:.6g}, standart hatası {error:.2g}. Standart sapma {sd:.6g}.</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Portfolio loss</source>
<translation>Portföy kaybı</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Mean loss ratio by district</source>
<translation>İlçeye göre ortalama kayıp oranı</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Loss curve</source>
<translation>Kayıp eğrisi</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>The values are those of the field '{field}'.</source>
<translation>Değerler '{field}' alanından alınır.</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Mean loss, in the unit of {field}</source>
<translation>Ortalama kayıp, {field} biriminde</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Standard deviation of loss, in the unit of {field}</source>
<translation>Kaybın standart sapması, {field} biriminde</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Loss per realisation</source>
<translation>Gerçekleşme başına kayıp</translation>
</message>
<message>
<location filename="../core/jobs/portfolioloss.py" />
<source>Loss statistics</source>
<translation>Kayıp istatistikleri</translation>
</message>
<message>
<location filename="../core/jobs/predictrange.py" />
<source>{measure}: range {range:.1f} ± {sigma} km.</source>
<translation>{measure}: etki mesafesi {range:.1f} ± {sigma} km.</translation>
</message>
<message>
<location filename="../core/jobs/residuals.py" />
<source>Residuals need stations. Choose a station layer.</source>
<translation>Artıklar için istasyon gerekir. Bir istasyon katmanı seçin.</translation>
</message>
<message>
<location filename="../core/jobs/residuals.py" />
<source>Within-event residuals</source>
<translation>Deprem içi artıklar</translation>
</message>
<message>
<location filename="../core/jobs/residuals.py" />
<source>Residuals</source>
<translation>Artıklar</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Use fewer districts or trials.</source>
<translation>Daha az ilçe veya deneme kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>ranks</source>
<translation>sıra</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Every district's physical risk is 0. Choose other fields.</source>
<translation>Her ilçenin fiziksel riski 0. Başka alanlar seçin.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>The weights are equal: the Istanbul report gives none.</source>
<translation>Ağırlıklar eşittir: İstanbul raporu ağırlık vermez.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Urban risk index</source>
<translation>Kentsel risk indeksi</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Urban risk index (equal weights)</source>
<translation>Kentsel risk indeksi (eşit ağırlıklar)</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Physical risk times one plus social fragility, from 0 to 2.</source>
<translation>Fiziksel risk çarpı bir artı sosyal kırılganlık, 0 ile 2 arasında.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Choose a field of {layer} as {parameter}. Its fields are: {fields}.</source>
<translation>{parameter} olarak {layer} katmanının bir alanını seçin. Alanları: {fields}.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>Physical risk is that of {fields}.</source>
<translation>Fiziksel risk şunlardan alınır: {fields}.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>{fields}: choose each indicator once only.</source>
<translation>{fields}: her göstergeyi yalnızca bir kez seçin.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>No social indicator is chosen, so the index is physical risk alone.</source>
<translation>Sosyal gösterge seçilmedi; indeks yalnızca fiziksel risktir.</translation>
</message>
<message>
<location filename="../core/jobs/riskindex.py" />
<source>{fields}: the same in every district, so counted as 0.</source>
<translation>{fields}: her ilçede aynı olduğundan 0 sayıldı.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Give an f0 map (F0), sites with an f0 field (SITES), or BOREHOLES.</source>
<translation>Bir f0 haritası (F0), f0 alanı olan sahalar (SITES) veya BOREHOLES verin.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Sediment thickness at sites</source>
<translation>Sahalardaki sediman kalınlığı</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Sediment thickness</source>
<translation>Sediman kalınlığı</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Sediment thickness, deviation of ln</source>
<translation>Sediman kalınlığı, ln sapması</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>The boreholes span f0 from {low:.3g} to {high:.3g} Hz. The law is extrapolated at {count:,} of {total:,} {total:place|places}.</source>
<translation>Sondajlarda f0 {low:.3g} ile {high:.3g} Hz arasında. Bağıntı {total:,} yerin {count:,} tanesinde bu aralığın dışına uzatıldı.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>{layer} has no elevation where f0 is known. Check its CRS.</source>
<translation>{layer}, f0 değerinin bilindiği yerlerde kot içermiyor. KRS'sini kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>{layer} has no elevation at {count:,} {count:place|places}.</source>
<translation>{layer} {count:,} yerde yükseklik içermiyor.</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Bedrock elevation</source>
<translation>Ana kaya kotu</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Bedrock elevation, 5th percentile</source>
<translation>Ana kaya kotu, 5. yüzdelik</translation>
</message>
<message>
<location filename="../core/jobs/sedimentthickness.py" />
<source>Bedrock elevation, 95th percentile</source>
<translation>Ana kaya kotu, 95. yüzdelik</translation>
</message>
<message>
<location filename="../core/jobs/shakingmap.py" />
<source>Shaking map</source>
<translation>Sarsıntı haritası</translation>
</message>
<message>
<location filename="../core/jobs/shakingpoints.py" />
<source>Shaking at points</source>
<translation>Noktalarda sarsıntı</translation>
</message>
<message>
<location filename="../core/jobs/simulate.py" />
<source>An indicator cannot be simulated. Simulate the values, and give THRESHOLDS.</source>
<translation>İndikatör simüle edilemez. Değerleri simüle edin ve THRESHOLDS girin.</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>Use fewer supports or realisations.</source>
<translation>Daha az mesnet veya gerçekleşme kullanın.</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>These names repeat or cannot name a file: {names}.</source>
<translation>Şu adlar yineleniyor veya dosya adı olamıyor: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>Displacement relative to the next support</source>
<translation>Sonraki mesnede göre göreli yer değiştirme</translation>
</message>
<message>
<location filename="../core/jobs/simulatemotions.py" />
<source>Peaks by realisation</source>
<translation>Gerçekleşmelere göre en büyük değerler</translation>
</message>
<message>
<location filename="../core/jobs/simulateshaking.py" />
<source>Simulated shaking</source>
<translation>Simüle edilen sarsıntı</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Give a Vs30 raster (VS30), or sites with a Vs30 field (SITES).</source>
<translation>Bir Vs30 rasterı (VS30) veya Vs30 alanı olan sahalar (SITES) verin.</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Classes that need more than Vs30, such as liquefiable soil, are not given.</source>
<translation>Sıvılaşabilir zemin gibi, Vs30 dışında bilgi gerektiren sınıflar atanmaz.</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Probability of the site class</source>
<translation>Zemin sınıfının olasılığı</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>{count:,} {count:value of Vs30 has|values of Vs30 have} no deviation; {sd:g} is assumed for ln Vs30.</source>
<translation>{count:,} Vs30 değerinin sapması yok; ln Vs30 için {sd:g} varsayıldı.</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>no value</source>
<translation>değer yok</translation>
</message>
<message>
<location filename="../core/jobs/siteclasses.py" />
<source>Site class ({code})</source>
<translation>Zemin sınıfı ({code})</translation>
</message>
<message>
<location filename="../core/jobs/siteresponse.py" />
<source>These profiles have no peak, and so no f0: {sites}.</source>
<translation>Şu profillerde pik, dolayısıyla f0 yok: {sites}.</translation>
</message>
<message>
<location filename="../core/jobs/siteresponse.py" />
<source>Site response</source>
<translation>Zemin tepkisi</translation>
</message>
<message>
<location filename="../core/jobs/siteresponse.py" />
<source>Transfer functions</source>
<translation>Transfer fonksiyonları</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>The f0 map has no value within the map. Check the extent.</source>
<translation>f0 haritasının harita alanında değeri yok. Yayılımı kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Give measured points, a DEM or an f0 map, or several of them.</source>
<translation>Ölçülmüş noktalar, bir DEM veya bir f0 haritası verin; birkaçı birlikte de olabilir.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Left out {rows}, where the rasters have no value. Check the positions, or give a DEM that covers them.</source>
<translation>Rasterlerin değer içermediği noktalar dışarıda bırakıldı: {rows}. Konumları kontrol edin veya bunları kapsayan bir DEM verin.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Vs30 from f0 rests on the thickness laws of other regions, and has not been checked against measurements. Add a few measured points to calibrate it.</source>
<translation>f0'dan bulunan Vs30 başka bölgelerin kalınlık bağıntılarına dayanır ve ölçümlerle sınanmamıştır. Kalibre etmek için birkaç ölçülmüş nokta ekleyin.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>No point was measured, so the map is a first guess and has no score.</source>
<translation>Ölçülmüş nokta yok; harita bir ilk tahmindir ve doğrulama puanı yoktur.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Points alone need at least {count} places. Add points, a DEM or an f0 map.</source>
<translation>Yalnızca noktalarla en az {count} konum gerekir. Nokta, DEM veya f0 haritası ekleyin.</translation>
</message>
<message>
<location filename="../core/jobs/vs30map.py" />
<source>Vs30 at {rows} is far from what the other points suggest, and was used. Check the value and the position.</source>
<translation>Vs30 ({rows}) diğer noktaların gösterdiğinden çok farklı, yine de kullanıldı. Değeri ve konumu kontrol edin.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>Give either Vs30 points or a Vs30 raster.</source>
<translation>Ya Vs30 noktaları ya da bir Vs30 rasterı verin.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>The Vs30 range is {range:.1f} km after the correction, and {raw:.1f} km before.</source>
<translation>Vs30 etki mesafesi düzeltmeden sonra {range:.1f} km, düzeltmeden önce {raw:.1f} km.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>Vs30 reaches no sill within the bins, so the range is a lower bound.</source>
<translation>Vs30, uzaklık sınıfları içinde tepe varyansına ulaşmıyor; bu nedenle etki mesafesi bir alt sınırdır.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>Vs30 correlation range</source>
<translation>Vs30 korelasyon etki mesafesi</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>{count} of {total} values {count:is|are} measured.</source>
<translation>{total} değerin {count} tanesi ölçülmüş.</translation>
</message>
<message>
<location filename="../core/jobs/vs30range.py" />
<source>{count} cells are sampled, and count as inferred.</source>
<translation>{count} hücre örneklendi; bunlar dolaylı tahmin sayılır.</translation>
</message>
<message>
<location filename="../core/limits.py" />
<source>Too many {what}: {count:,} is more than the limit of {limit:,}. {remedy}</source>
<translation>Çok fazla {what} var: {count:,}; sınır {limit:,}. {remedy}</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>SA({period:g} s)</source>
<translation>SA({period:g} s)</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>PGA</source>
<translation>PGA</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>PGV</source>
<translation>PGV</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>Arias intensity</source>
<translation>Arias şiddeti</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>CAV</source>
<translation>CAV</translation>
</message>
<message>
<location filename="../core/measures.py" />
<source>Macroseismic intensity</source>
<translation>Makrosismik şiddet</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} is required. Give it.</source>
<translation>{name} zorunludur. Bir değer verin.</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} cannot be '{value}'. Choose from: {choices}.</source>
<translation>{name}, '{value}' olamaz. Şunlardan birini seçin: {choices}.</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} cannot be {value}. Give a number.</source>
<translation>{name}, {value} olamaz. Bir sayı girin.</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>at most {limit:,.10g}</source>
<translation>en çok {limit:,.10g}</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>more than {limit:,.10g}</source>
<translation>{limit:,.10g} değerinden büyük</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>at least {limit:,.10g}</source>
<translation>en az {limit:,.10g}</translation>
</message>
<message>
<location filename="../core/options/binding.py" />
<source>{name} is {value:,.10g}, but must be {rule}.</source>
<translation>{name} için {value:,.10g} verildi, ancak {rule} olmalıdır.</translation>
</message>
<message>
<location filename="../core/options/blocks/kriging.py" />
<source>Give a model file or the model's parameters, not both. Clear one of them.</source>
<translation>Ya bir model dosyası ya da modelin parametrelerini verin, ikisini birden değil. Birini temizleyin.</translation>
</message>
<message>
<location filename="../core/options/blocks/kriging.py" />
<source>The second variable has no points. Give them as SECOND.</source>
<translation>İkinci değişkenin noktaları yok. SECOND olarak verin.</translation>
</message>
<message>
<location filename="../core/options/blocks/kriging.py" />
<source>The second variable has no field. Give it as SECOND_FIELD.</source>
<translation>İkinci değişkenin alanı yok. SECOND_FIELD olarak verin.</translation>
</message>
<message>
<location filename="../core/options/blocks/records.py" />
<source>LOW_CUT_HZ must be below HIGH_CUT_HZ.</source>
<translation>LOW_CUT_HZ, HIGH_CUT_HZ değerinden küçük olmalıdır.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>Rasters are GeoTIFF: let {name} end in .tif.</source>
<translation>Rasterlar GeoTIFF olarak yazılır: {name} dosyasının uzantısı .tif olmalıdır.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>{name} is a table, which a shapefile cannot hold. Use .gpkg.</source>
<translation>{name} bir tablodur ve shapefile içinde saklanamaz. .gpkg kullanın.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>A shapefile cuts the long texts of: {fields}. Save as .gpkg to keep them.</source>
<translation>Shapefile şu alanların uzun metinlerini keser: {fields}. Korumak için .gpkg olarak kaydedin.</translation>
</message>
<message>
<location filename="../core/options/delivery.py" />
<source>the file is incomplete</source>
<translation>dosya eksik yazıldı</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>Only a GeoPackage (.gpkg) can take a named table.</source>
<translation>Adlandırılmış tablo yalnızca GeoPackage (.gpkg) içine yazılabilir.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{file} keeps its other layers ({others}). The result is its layer '{name}'.</source>
<translation>{file} diğer katmanlarını ({others}) korur. Sonuç, içindeki '{name}' katmanıdır.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{count} {count:row|rows}</source>
<translation>{count} satır</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would replace {path} but lacks some of it: {lost}. Choose another file.</source>
<translation>{name}, {path} dosyasının yerini alacak ama bir kısmını içermiyor: {lost}. Başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{path} is open in another program, or may not be changed. Close it there, or choose another file.</source>
<translation>{path} başka bir programda açık veya değiştirilemiyor. Orada kapatın ya da başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would replace {path}, a file of the folder {input}. Choose another file.</source>
<translation>{name}, {input} klasöründeki {path} dosyasının yerini alırdı. Başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would be written over {path}, which holds the input {input}. Choose another file, or a new table in this one (Save to GeoPackage).</source>
<translation>{name}, {input} girdisini içeren {path} üzerine yazılırdı. Başka bir dosya veya bu dosyada yeni bir tablo seçin (GeoPackage'a Kaydet).</translation>
</message>
<message>
<location filename="../core/options/destinations.py" />
<source>{name} would replace {path}, which is the input {input}. Choose another file.</source>
<translation>{name}, {input} girdisi olan {path} dosyasının yerini alırdı. Başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/array_stations.py" />
<source>{site}: no single position in {layer} for: {names}. Name each station once, or add a column 'array' with the name of its folder.</source>
<translation>{site}: {layer} içinde şunlar için tek bir konum yok: {names}. Her istasyonu bir kez yazın veya klasörünün adını içeren bir 'array' sütunu ekleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/array_stations.py" />
<source>Positions are '{x}' and '{y}' on a local grid.</source>
<translation>Konumlar yerel bir koordinat ağında '{x}' ve '{y}'.</translation>
</message>
<message>
<location filename="../core/options/steps/array_stations.py" />
<source>{layer} has no coordinates. Name its columns x_m and y_m, or lon and lat. Its fields are: {fields}.</source>
<translation>{layer} içinde koordinat yok. Sütunları x_m ve y_m ya da lon ve lat olarak adlandırın. Alanları: {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/assets.py" />
<source>The classes are those of the field '{field}'.</source>
<translation>Sınıflar '{field}' alanından alınır.</translation>
</message>
<message>
<location filename="../core/options/steps/assets.py" />
<source>Districts per realisation</source>
<translation>Gerçekleşme başına ilçeler</translation>
</message>
<message>
<location filename="../core/options/steps/assets.py" />
<source>{layer} has a field {field} that does not number its rows from 1. Delete or rename that field.</source>
<translation>{layer} katmanındaki {field} alanı satırları 1'den başlayarak numaralamıyor. Bu alanı silin veya yeniden adlandırın.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The model file was fitted with the transform {fitted}, not {asked}. Fit it again, or choose that transform.</source>
<translation>Model dosyası {asked} ile değil, {fitted} dönüşümüyle uydurulmuş. Yeniden uydurun veya o dönüşümü seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The second variable is transformed by {name}.</source>
<translation>İkinci değişkene {name} dönüşümü uygulanır.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>Second variable '{field}': {cause}</source>
<translation>İkinci değişken '{field}': {cause}</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>Model of {name}: {model}.</source>
<translation>{name} modeli: {model}.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>Between the two: {model}; their correlation is {correlation:.2f}.</source>
<translation>İkisi arasında: {model}; korelasyonları {correlation:.2f}.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>'{field}' is hardly correlated with the values, so it adds little. Check the second layer, its field and its transform.</source>
<translation>'{field}' değerlerle pek ilişkili değil, bu nedenle katkısı az. İkinci katmanı, alanını ve dönüşümünü denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The model file also describes a second variable, '{field}', which is not used. Give its points as SECOND.</source>
<translation>Model dosyası, kullanılmayan ikinci bir değişkeni de ('{field}') tanımlıyor. Noktalarını SECOND olarak verin.</translation>
</message>
<message>
<location filename="../core/options/steps/cokriging.py" />
<source>The model was fitted to '{fitted}', but is used for '{field}'. Check that it is the right file.</source>
<translation>Model '{fitted}' için uydurulmuş, ancak '{field}' için kullanılıyor. Doğru dosya olduğunu kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>No cell is within {distance:,.10g} m of a point. Check the extent, or raise MAX_DISTANCE_M.</source>
<translation>Hiçbir hücre bir noktaya {distance:,.10g} m'den yakın değil. Kapsamı denetleyin veya MAX_DISTANCE_M değerini artırın.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>{share:.0%} of the map is over {distance:,.10g} m from every point, and is blank.</source>
<translation>Haritanın {share:.0%} kadarı her noktadan {distance:,.10g} m'den uzak ve boş bırakıldı.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>{share:.0%} of the map is over {distance:,.10g} m from every point, and is veiled.</source>
<translation>Haritanın {share:.0%} kadarı her noktadan {distance:,.10g} m'den uzak ve soluk gösterildi.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>Over {distance:,.10g} m from every point</source>
<translation>Her noktadan {distance:,.10g} m'den uzak</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>Left blank, being over {distance:,.10g} m from every point: {rows}.</source>
<translation>Her noktadan {distance:,.10g} m'den uzak olduğu için boş bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/options/steps/far_places.py" />
<source>Little known, being over {distance:,.10g} m from every point: {rows}.</source>
<translation>Her noktadan {distance:,.10g} m'den uzak olduğu için az biliniyor: {rows}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>A threshold needs the transform indicator. Choose it.</source>
<translation>Eşik için indicator dönüşümü gerekir. Bu dönüşümü seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The values are transformed by {name}.</source>
<translation>Değerlere {name} dönüşümü uygulandı.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>{count:A point lies|Points lie} far from all the others: {rows}, {count:at|the first at} ({x:.10g}, {y:.10g}). The model and the default extent ignore {count:it|them}. Check the coordinates.</source>
<translation>{count:Bir nokta|Bazı noktalar} diğerlerinin hepsinden uzak: {rows}, {count:konumu|ilkinin konumu} ({x:.10g}, {y:.10g}). Model ve varsayılan kapsam {count:onu|onları} dikkate almaz. Koordinatları denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The second structure has parameters but no model. Choose one.</source>
<translation>İkinci yapının parametreleri var, ancak modeli yok. Bir model seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Left out {count} {count:bin|bins} of under {pairs} pairs.</source>
<translation>{pairs} çiftten azını içeren {count} sınıf dışarıda bırakıldı.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The model file has models for {names}, but none for '{field}'. Choose another file, or rename the field.</source>
<translation>Model dosyasında {names} için model var, ancak '{field}' için yok. Başka bir dosya seçin veya alanı yeniden adlandırın.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The model was fitted to residuals from a drift, but no drift is used here.</source>
<translation>Model bir trendin artıklarına uydurulmuş, ancak burada trend kullanılmıyor.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>External drift needs a drift raster or field. Choose one.</source>
<translation>Dış trend için bir trend rasterı veya alanı gerekir. Birini seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Simple kriging takes no drift. Choose the kind external.</source>
<translation>Basit kriging trend kullanmaz. Tür olarak external seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>A known mean needs simple kriging. Choose the kind simple.</source>
<translation>Bilinen ortalama için basit kriging gerekir. Tür olarak simple seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Kind of kriging: {kind}.</source>
<translation>Kriging türü: {kind}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>The mean is taken as {mean:.6g}, after any transform.</source>
<translation>Ortalama (varsa dönüşümden sonra) {mean:.6g} alındı.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Estimates are back-transformed to the {statistic}.</source>
<translation>Kestirimler şu istatistiğe geri dönüştürüldü: {statistic}.</translation>
</message>
<message>
<location filename="../core/options/steps/geostatistics.py" />
<source>Blocks average the transformed values; under log, that is a geometric mean.</source>
<translation>Bloklarda dönüştürülmüş değerlerin ortalaması alınır; log dönüşümünde bu, geometrik ortalamadır.</translation>
</message>
<message>
<location filename="../core/options/steps/ground.py" />
<source>{layer} has no values in a field named vs30. Rename it.</source>
<translation>{layer} katmanında vs30 adlı bir alanda değer yok. Alanı yeniden adlandırın.</translation>
</message>
<message>
<location filename="../core/options/steps/ground.py" />
<source>the slope of {layer}</source>
<translation>{layer} eğimi</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>WEIGHTS cannot have '{item}'. Give each of {fields} once, with a weight of 0 or more, as in {example}: 2.</source>
<translation>WEIGHTS '{item}' içeremez. {fields} alanlarının her birini 0 veya üstü bir ağırlıkla bir kez verin, örneğin {example}: 2.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>WEIGHTS must give a weight to all of {fields} or to none, and not 0 to all.</source>
<translation>WEIGHTS, {fields} alanlarının ya hepsine ağırlık vermeli ya da hiçbirine; hepsi 0 olamaz.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>{layer}: '{field}' is negative in {rows}. Correct it, or leave it empty.</source>
<translation>{layer}: '{field}' yer yer negatif ({rows}). Düzeltin veya boş bırakın.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>Ranking needs two districts or more that have every indicator. Check the fields.</source>
<translation>Sıralama için tüm göstergeleri olan en az iki ilçe gerekir. Alanları denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>Not ranked, for lack of a value of {fields}: {names}.</source>
<translation>{fields} değeri olmadığından sıralanmadı: {names}.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>{layer} has none of the physical indicators. Its fields are: {fields}.</source>
<translation>{layer} fiziksel göstergelerin hiçbirini içermiyor. Alanları: {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>{table} does not hold the realisations of the districts in {layer}. Give the two outputs of one run.</source>
<translation>{table}, {layer} ilçelerinin gerçekleşmelerini içermiyor. Aynı çalıştırmanın iki çıktısını verin.</translation>
</message>
<message>
<location filename="../core/options/steps/indicators.py" />
<source>The ranks vary with {count:,} realisations of {fields}.</source>
<translation>Sıralar, {fields} için {count:,} gerçekleşmeyle değişir.</translation>
</message>
<message>
<location filename="../core/options/steps/loss_models.py" />
<source>{count:,} {count:asset takes|assets take} the Hazus repair costs of the occupancy {name}.</source>
<translation>{count:,} varlık, {name} kullanım türünün Hazus onarım maliyetlerini alır.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>{name} must hold at least 2 s of shaking, with 10 or more samples a second.</source>
<translation>{name}, saniyede en az 10 örnekle en az 2 s sarsıntı içermelidir.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference does not end at rest, so a polynomial baseline is removed. Check its displacement, and if it wanders set a low cut (LOW_CUT_HZ).</source>
<translation>Referans kayıt durgun hâlde bitmediğinden polinom temel çizgi düzeltmesi yapıldı. Yer değiştirmesini kontrol edin; kayma varsa alçak kesen filtre uygulayın (LOW_CUT_HZ).</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference has these components only: {names}. Choose one.</source>
<translation>Referans kayıtta yalnızca şu bileşenler var: {names}. Birini seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>{name} has a gap or several stations. Give one record.</source>
<translation>{name} boşluk veya birden çok istasyon içeriyor. Tek bir kayıt verin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Of the components {names}, {name} is used. COMPONENT chooses another.</source>
<translation>{names} bileşenlerinden {name} kullanıldı. COMPONENT ile başkası seçilebilir.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference may not be from the surface of the ground. Check its header.</source>
<translation>Referans kayıt zemin yüzeyinden olmayabilir. Başlığını denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference is vertical; the published models are horizontal.</source>
<translation>Referans kayıt düşey; yayımlanmış modeller ise yatay bileşen içindir.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The target and the record allow matching from {low:g} to {high:g} s. Set MATCH_FROM_S and MATCH_TO_S within that, the shorter first.</source>
<translation>Hedef ve kayıt, {low:g} ile {high:g} s arasında eşleştirmeye izin veriyor. MATCH_FROM_S ve MATCH_TO_S değerlerini, kısa olan önce gelecek şekilde bu aralıkta seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>VELOCITY_M_S looks like km/s. Give m/s, such as 2500.</source>
<translation>VELOCITY_M_S km/s cinsinden görünüyor. m/s cinsinden girin; örneğin 2500.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The reference is placed at {name}.</source>
<translation>Referans kayıt {name} mesnedine yerleştirildi.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>ORIGIN is over 200 km from every support. Check it and its CRS.</source>
<translation>ORIGIN her mesnetten 200 km'den daha uzakta. Noktayı ve KRS'sini kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The wave travels towards azimuth {azimuth:.0f}° at {velocity:g} m/s.</source>
<translation>Dalga, {azimuth:.0f}° azimutuna doğru {velocity:g} m/s hızla ilerliyor.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Left out for having no geometry: {rows}.</source>
<translation>Geometrisi olmadığı için dışarıda bırakılanlar: {rows}.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Give the supports as points, or as lines with SPACING_M.</source>
<translation>Mesnetleri nokta olarak ya da SPACING_M ile birlikte çizgi olarak verin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Coherency follows {name}.</source>
<translation>Kullanılan koherans modeli: {name}.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Give the coherency model file (COHERENCY_FILE).</source>
<translation>Koherans model dosyasını verin (COHERENCY_FILE).</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The Istanbul model is our unconfirmed reading of a damaged equation. It was fitted to magnitudes up to 5.2, at stations 670 m or more apart.</source>
<translation>İstanbul modeli, kaynakta bozuk çıkmış bir denklemin doğrulanmamış yorumumuzdur. Büyüklüğü en çok 5,2 olan depremlere ve aralarında en az 670 m bulunan istasyonlara uydurulmuştur.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>No source was found for Luco and Wong's usual alpha of {alpha:g} s/m. Set it for your site (LUCO_WONG_ALPHA).</source>
<translation>Luco ve Wong'un alışılmış {alpha:g} s/m alfa değeri için kaynak bulunamadı. Sahanıza göre ayarlayın (LUCO_WONG_ALPHA).</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>The supports and the origin are up to {distance:,.0f} m apart, beyond the {limit:,.0f} m for which the coherency model is valid.</source>
<translation>Mesnetler ve başlangıç noktası arasındaki uzaklık {distance:,.0f} m değerine ulaşıyor; bu, koherans modelinin geçerli olduğu {limit:,.0f} m sınırının ötesinde.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_inputs.py" />
<source>Some supports are {distance:,.0f} m apart, but the coherency model has no data under {limit:,.0f} m.</source>
<translation>Bazı mesnetlerin arası {distance:,.0f} m, ancak koherans modelinin {limit:,.0f} m altında verisi yok.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_models.py" />
<source>With this model, intensity is mapped on its own. Choose only mmi.</source>
<translation>Bu modelle şiddet tek başına haritalanır. Yalnızca mmi seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_models.py" />
<source>Your own median, tau and phi need the model 'user'. Choose it.</source>
<translation>Kendi medyan, tau ve phi değerleriniz için 'user' modeli gerekir. Bu modeli seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/motion_models.py" />
<source>Ground-motion model: {citation}.</source>
<translation>Yer hareketi modeli: {citation}.</translation>
</message>
<message>
<location filename="../core/options/steps/profile_sites.py" />
<source>{layer} has no position for: {sites}.</source>
<translation>{layer} şunlar için konum içermiyor: {sites}.</translation>
</message>
<message>
<location filename="../core/options/steps/profile_sites.py" />
<source>{path} is not a folder. Choose the folder of curves.</source>
<translation>{path} bir klasör değil. Eğrilerin bulunduğu klasörü seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/profile_sites.py" />
<source>No H/V curve for: {sites}. Name each file after its site, as in {example}.hv.</source>
<translation>Şunların H/V eğrisi yok: {sites}. Her dosyaya sahasının adını verin; örneğin {example}.hv.</translation>
</message>
<message>
<location filename="../core/options/steps/records.py" />
<source>A linear baseline is removed from {count} uncorrected {count:channel|channels}.</source>
<translation>Düzeltilmemiş {count} kanala doğrusal temel çizgi düzeltmesi uygulandı.</translation>
</message>
<message>
<location filename="../core/options/steps/records.py" />
<source>Low-cut filter at {corner:g} Hz.</source>
<translation>Alçak kesen filtre: {corner:g} Hz.</translation>
</message>
<message>
<location filename="../core/options/steps/records.py" />
<source>High-cut filter at {corner:g} Hz.</source>
<translation>Yüksek kesen filtre: {corner:g} Hz.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>A fitted correlation needs stations. Give some, or choose another.</source>
<translation>Uydurulan korelasyon istasyon gerektirir. İstasyon verin ya da başka bir korelasyon seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>No measure is chosen. Choose one, or give a period of SA.</source>
<translation>Şiddet ölçüsü seçilmedi. Birini seçin veya bir SA periyodu girin.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>measures</source>
<translation>şiddet ölçüsü</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>Use fewer periods.</source>
<translation>Daha az periyot kullanın.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>Only Du &amp; Wang's range can be drawn. Choose du-wang.</source>
<translation>Yalnızca Du &amp; Wang etki mesafesi rastgele çekilebilir. du-wang seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>Use larger cells, a smaller extent or fewer measures.</source>
<translation>Daha büyük hücreler, daha küçük bir yayılım veya daha az şiddet ölçüsü kullanın.</translation>
</message>
<message>
<location filename="../core/options/steps/scenario.py" />
<source>cells times measures</source>
<translation>değer (hücre × şiddet ölçüsü)</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source} gives no {name} above zero here. Check that it is the right input and covers the area.</source>
<translation>{source} burada sıfırdan büyük bir {name} değeri vermiyor. Doğru girdi olduğunu ve bölgeyi kapsadığını kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source} has values around {value:.4g}, but {name} lies between {low:g} and {high}. Check the input and its unit.</source>
<translation>{source} değerleri {value:.4g} civarında, oysa {name} değeri {low:g} ile {high} arasında olur. Girdiyi ve birimini kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} has zero or negative values. They count as no data.</source>
<translation>{layer} sıfır veya negatif değerler içeriyor. Bunlar 'veri yok' sayılır.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} has no data at {count:,} {count:place|places} with a value of {name}.</source>
<translation>{layer}, {name} değeri olan {count:,} yerde veri içermiyor.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>The coordinates of {layer} do not fit its CRS. Set the right one.</source>
<translation>{layer} katmanının koordinatları KRS'sine uymuyor. Doğru KRS'yi tanımlayın.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{parameter}: using the field '{field}' of {layer}.</source>
<translation>{parameter}: {layer} katmanının '{field}' alanı kullanılıyor.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} has no field named '{usual}'. Set {parameter} to one of: {fields}.</source>
<translation>{layer} katmanında '{usual}' adlı alan yok. {parameter} için şunlardan birini seçin: {fields}.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source}: {count:,} {count:value is|values are} empty or not above zero ({rows}).</source>
<translation>{source}: {count:,} değer boş veya sıfırdan büyük değil ({rows}).</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{count:,} of the {total:,} rows of {layer} {count:takes|take} {name} from {raster}.</source>
<translation>{layer} katmanındaki {total:,} satırın {count:,} tanesi {name} değerini {raster} rasterından alıyor.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>'{field}' is read as a deviation in Hz.</source>
<translation>'{field}', Hz cinsinden sapma olarak okundu.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>'{field}' is read as a deviation of ln f0.</source>
<translation>'{field}', ln f0 sapması olarak okundu.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{source} holds {value:.4g}, which is no standard deviation of a natural log. Give one such as 0.2, for about 20 %.</source>
<translation>{source} içindeki {value:.4g} değeri bir doğal logaritmanın standart sapması olamaz. Örneğin yaklaşık %20 için 0.2 girin.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{count:,} {count:value|values} of f0 without a deviation {count:is|are} taken as exact.</source>
<translation>Sapması olmayan {count:,} f0 değeri kesin kabul ediliyor.</translation>
</message>
<message>
<location filename="../core/options/steps/site_values.py" />
<source>{layer} holds {found}, where {name} is expected. Choose another raster.</source>
<translation>{layer} içinde {name} beklenirken {found} bulundu. Başka bir raster seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>No slope can be found in {layer}. Check its size and CRS.</source>
<translation>{layer} içinde eğim bulunamıyor. Boyutunu ve KRS'sini denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The cells of {layer} are {size:.0f} m wide, which flattens its slopes and hides landslides. Use a DEM of 30 m or finer.</source>
<translation>{layer} hücreleri {size:.0f} m genişliğinde; bu, eğimleri düzleştirir ve heyelanları gizler. 30 m veya daha ince bir DEM kullanın.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The CRS of {layer} is in feet, but its heights are taken as metres. If they are in feet too, multiply them by 0.3048 first.</source>
<translation>{layer} KRS'si fit cinsinden, ancak yükseklikler metre kabul edildi. Onlar da fit ise önce 0.3048 ile çarpın.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>Nothing of {layer} lies on the grid. Check the extent and the mask.</source>
<translation>{layer} katmanının hiçbir kısmı grid üzerinde değil. Yayılımı ve maskeyi kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>No slope of {layer} reaches {least:g}°: the steepest is {most:.2g}°. Check that it holds heights in metres, or lower the least slope.</source>
<translation>{layer} içinde hiçbir eğim {least:g}° değerine ulaşmıyor: en diki {most:.2g}°. Yüksekliklerin metre olduğunu denetleyin veya en küçük eğimi düşürün.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>No slope has both a cohesion and a friction angle. Check where their layers lie.</source>
<translation>Hiçbir yamacın hem kohezyonu hem sürtünme açısı yok. Katmanlarının yerini denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>Left out {area:.3g} km² of slopes ({share:.1%}) that lack a cohesion or a friction angle. Give default values to include them.</source>
<translation>Kohezyonu veya sürtünme açısı olmayan {area:.3g} km² yamaç ({share:.1%}) dışarıda bırakıldı. Dahil etmek için varsayılan değerler verin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>Shaking is drawn on cells of {size:.4g} m.</source>
<translation>Sarsıntı {size:.4g} m'lik hücrelerde üretilir.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{inside:,.1f} of the {whole:,.1f} km of {layer} lie on ground that is assessed.</source>
<translation>{layer} katmanındaki {whole:,.1f} km'nin {inside:,.1f} km'si değerlendirilen zemindedir.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The ground needs a cohesion and a friction angle. Give a geology layer with both, or under the advanced parameters a raster or a default value of each.</source>
<translation>Zemin için kohezyon ve sürtünme açısı gerekir. İkisini de içeren bir jeoloji katmanı ya da gelişmiş parametrelerde her biri için bir raster veya varsayılan değer verin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>The default value</source>
<translation>Varsayılan değer</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{name}: a cohesion of {value:g} kPa cannot be right. Give it in kPa, not Pa, and leave unknown values empty.</source>
<translation>{name}: {value:g} kPa kohezyon doğru olamaz. Pa değil kPa olarak verin ve bilinmeyen değerleri boş bırakın.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{name}: the cohesion is at most {value:g} kPa, which is next to none. If it is in MPa, multiply it by 1,000.</source>
<translation>{name}: kohezyon en çok {value:g} kPa, yani yok denecek kadar az. MPa ise 1.000 ile çarpın.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>{name}: a friction angle of {value:g}° cannot be right. Give it in degrees, not as radians or a tangent, and leave unknown values empty.</source>
<translation>{name}: {value:g}° sürtünme açısı doğru olamaz. Radyan veya tanjant değil derece olarak verin ve bilinmeyen değerleri boş bırakın.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>With these strengths {share:.0%} of the slopes would fail without an earthquake. Check the strengths, the saturation, and that the DEM's heights are in metres.</source>
<translation>Bu dayanımlarla yamaçların {share:.0%} kadarı deprem olmadan kayardı. Dayanımları, doygunluğu ve DEM yüksekliklerinin metre olduğunu denetleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/slopes.py" />
<source>With these strengths {share:.2%} of the slopes would fail without an earthquake. They are given a factor of safety of {least:g}.</source>
<translation>Bu dayanımlarla yamaçların {share:.2%} kadarı deprem olmadan kayardı. Bunlara {least:g} güvenlik katsayısı verildi.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>{folder} has no horizontal record at the surface.</source>
<translation>{folder} içinde yüzeye ait yatay kayıt yok.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>records</source>
<translation>kayıt</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>These files state no units: {names}. Give them (UNITS).</source>
<translation>Şu dosyalar birim belirtmiyor: {names}. Birimi verin (UNITS).</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>{name} reaches {pga:.3g} g. Check its units and the scale.</source>
<translation>{name} {pga:.3g} g değerine ulaşıyor. Birimini ve ölçeği kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>{count} horizontal {count:record is|records are} taken as the motion of outcropping bedrock, with a median PGA of {pga:.3g} g.</source>
<translation>{count} yatay kayıt, yüzeylenen ana kayanın hareketi olarak alınır; medyan PGA {pga:.3g} g.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>The strain reaches {strain:.2g} % at {depth:.3g} m.</source>
<translation>Birim deformasyon {depth:.3g} m'de % {strain:.2g} değerine ulaşıyor.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>That is too large for this method. Use a nonlinear analysis.</source>
<translation>Bu, yöntem için fazla büyük. Doğrusal olmayan analiz kullanın.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>Short periods are doubtful: check them by a nonlinear analysis.</source>
<translation>Kısa periyotlar şüphelidir: doğrusal olmayan analizle kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>The iteration did not converge, so the result is approximate.</source>
<translation>Yineleme yakınsamadığından sonuç yaklaşıktır.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>The half-space, at {vs:.0f} m/s, is no rock. Extend the profile to bedrock, or use records of such ground.</source>
<translation>{vs:.0f} m/s hızındaki yarı sonsuz ortam kaya değil. Profili ana kayaya kadar uzatın veya böyle bir zeminin kayıtlarını kullanın.</translation>
</message>
<message>
<location filename="../core/options/steps/strong_response.py" />
<source>Surface spectra</source>
<translation>Yüzey spektrumları</translation>
</message>
<message>
<location filename="../core/options/steps/survey_files.py" />
<source>Files that were not used: {names}.</source>
<translation>Kullanılmayan dosyalar: {names}.</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>cannot be judged</source>
<translation>değerlendirilemiyor</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>rock by an earlier version</source>
<translation>önceki bir sürüme göre kaya</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>not reliable</source>
<translation>güvenilir değil</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>weak peak</source>
<translation>zayıf pik</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>two peaks</source>
<translation>iki pik</translation>
</message>
<message>
<location filename="../core/options/steps/survey_review.py" />
<source>rock</source>
<translation>kaya</translation>
</message>
<message>
<location filename="../core/options/steps/survey_sites.py" />
<source>'{field}' is read as a period in seconds: f0 = 1 / T0.</source>
<translation>'{field}' saniye cinsinden periyot olarak okunuyor: f0 = 1 / T0.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>No borehole has both a depth and an f0. Check the fields.</source>
<translation>Hem derinliği hem f0 değeri olan sondaj yok. Alanları kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>{count} of {total} {total:borehole|boreholes} {count:has|have} a depth and an f0.</source>
<translation>{total} sondajın {count} tanesinde derinlik ve f0 var.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>No borehole checks this law, and a law from another basin can be off by half or more. Add boreholes if you have them.</source>
<translation>Bu bağıntıyı sınayan bir sondaj yok; başka bir havzanın bağıntısı %50 veya daha fazla yanılabilir. Elinizde varsa sondaj ekleyin.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>Law ({name}): h = {a:.5g} f0^{b:.4g}, with a deviation of {sd:.2f} in ln h.</source>
<translation>Bağıntı ({name}): h = {a:.5g} f0^{b:.4g}; ln h sapması {sd:.2f}.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The law '{name}' would ignore some of your input. VS_M_S is for quarter-wavelength; COEFFICIENT and EXPONENT are for custom.</source>
<translation>'{name}' bağıntısı girdilerinizin bir kısmını yok sayar. VS_M_S, quarter-wavelength için; COEFFICIENT ve EXPONENT ise custom içindir.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>Give the mean Vs of the sediment (VS_M_S) for this law.</source>
<translation>Bu bağıntı için sedimanın ortalama Vs değerini (VS_M_S) girin.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>Give both COEFFICIENT and EXPONENT for your own law.</source>
<translation>Kendi bağıntınız için hem COEFFICIENT hem EXPONENT girin.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>A fitted law needs BOREHOLES. Give them, or choose another law.</source>
<translation>Bağıntı uydurmak için BOREHOLES gerekir. Sondajları verin veya başka bir bağıntı seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>{count} {count:borehole has|boreholes have} no deviation of f0 and {count:gets|get} the median of the others.</source>
<translation>{count} sondajda f0 sapması yok; diğerlerinin medyanı kullanıldı.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The fit is on f0, weighted by its deviation (Van Noten et al. 2022).</source>
<translation>Uydurma, sapmasıyla ağırlıklandırılmış f0 üzerinden yapıldı (Van Noten vd. 2022).</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The fit is a regression of ln h on ln f0.</source>
<translation>Uydurma, ln h değerinin ln f0 üzerine regresyonudur.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The law rests on only {count} boreholes.</source>
<translation>Bağıntı yalnızca {count} sondaja dayanıyor.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>These boreholes lie far from the law; check them: {names}.</source>
<translation>Şu sondajlar bağıntıdan çok sapıyor; kontrol edin: {names}.</translation>
</message>
<message>
<location filename="../core/options/steps/thickness_laws.py" />
<source>The boreholes are on average {ratio:.2f} times as deep as this law predicts.</source>
<translation>Sondaj derinlikleri, bu bağıntının tahmininin ortalama {ratio:.2f} katı.</translation>
</message>
<message>
<location filename="../core/options/steps/vs30_sources.py" />
<source>Left out {rows}: Vs30 is outside {low:g} to {high:g} m/s. Correct the value, or set it to NULL.</source>
<translation>Dışarıda bırakıldı ({rows}): Vs30, {low:g} ile {high:g} m/s aralığının dışında. Değeri düzeltin veya NULL yapın.</translation>
</message>
<message>
<location filename="../core/options/steps/vs30_sources.py" />
<source>{layer} holds {name}, not elevation. Choose a DEM.</source>
<translation>{layer} yükseklik değil, {name} içeriyor. Bir DEM seçin.</translation>
</message>
<message>
<location filename="../core/options/steps/vs30_sources.py" />
<source>The DEM {layer} has no land within the map. Check that it covers the area, and that its CRS is right.</source>
<translation>{layer} DEM'inde harita alanında kara yok. Alanı kapsadığını ve KRS'sinin doğru olduğunu kontrol edin.</translation>
</message>
<message>
<location filename="../core/options/unused.py" />
<source>{name} has no effect without {needed}.</source>
<translation>{needed} olmadan {name} etkisizdir.</translation>
</message>
<message>
<location filename="../core/options/unused.py" />
<source>Not used with the other choices: {names}.</source>
<translation>Diğer seçimler nedeniyle kullanılmayanlar: {names}.</translation>
</message>
<message>
<location filename="../core/packages.py" />
<source>This needs the Python package {name}, which cannot be loaded ({cause}). In QGIS choose Plugins &gt; ShakeField &gt; Install dependencies; elsewhere run 'pip install {package}'.</source>
<translation>Bu işlem için {name} Python paketi gerekiyor, ancak paket yüklenemiyor ({cause}). QGIS'te Eklentiler &gt; ShakeField &gt; Bağımlılıkları kur komutunu seçin; başka ortamlarda 'pip install {package}' çalıştırın.</translation>
</message>
<message>
<location filename="../core/packages.py" />
<source>{name} {needed} (this is {version})</source>
<translation>{name} {needed} (kurulu olan {version})</translation>
</message>
<message>
<location filename="../core/packages.py" />
<source>ShakeField needs at least {packages}. Install a current QGIS, which brings newer ones; outside QGIS, upgrade them with pip.</source>
<translation>ShakeField en az şunları gerektirir: {packages}. Daha yenilerini getiren güncel bir QGIS kurun; QGIS dışında pip ile yükseltin.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>{where}: an intensity of {largest:g} is above 12. Correct it.</source>
<translation>{where}: {largest:g} şiddeti 12'nin üzerinde. Düzeltin.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>{where}: {measure} reaches {largest:.4g} {unit}, more than any earthquake gives. The likely unit is {likely}. Convert the values to {unit}, or state their unit in 'Import stations'.</source>
<translation>{where}: {measure}, {largest:.4g} {unit} değerine ulaşıyor; hiçbir deprem bu kadarını üretmez. Olası birim: {likely}. Değerleri {unit} birimine çevirin veya birimlerini 'İstasyonları içe aktar' aracında belirtin.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>{where}: {measure} reaches {largest:.4g} {unit}, which is hardly credible. Check whether some or all values are in {likely}.</source>
<translation>{where}: {measure}, {largest:.4g} {unit} değerine ulaşıyor; bu pek gerçekçi değil. Değerlerin bir kısmının veya tümünün {likely} cinsinden olup olmadığını kontrol edin.</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>%g or cm/s² (gal)</source>
<translation>%g veya cm/s² (gal)</translation>
</message>
<message>
<location filename="../core/plausibility.py" />
<source>%g, cm/s² (gal) or m/s²</source>
<translation>%g, cm/s² (gal) veya m/s²</translation>
</message>
<message>
<location filename="../core/progress.py" />
<source>{items} and {count} more</source>
<translation>{items} ve {count} tane daha</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Station</source>
<translation>İstasyon</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Earthquake</source>
<translation>Deprem</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Horizontal components: {combination}. SA is at 5 % damping.</source>
<translation>Yatay bileşenler: {combination}. SA % 5 sönüm içindir.</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Problem</source>
<translation>Sorun</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Records</source>
<translation>Kayıtlar</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>PGA at the stations.</source>
<translation>İstasyonlardaki PGA.</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>{count} stations are drawn: the doubtful, then the strongest.</source>
<translation>{count} istasyon çizildi: önce şüpheli olanlar, sonra en kuvvetliler.</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Period (s)</source>
<translation>Periyot (s)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>SA (g)</source>
<translation>SA (g)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Time (s)</source>
<translation>Zaman (s)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Acceleration (g)</source>
<translation>İvme (g)</translation>
</message>
<message>
<location filename="../core/reports/accelerograms.py" />
<source>Velocity (cm/s)</source>
<translation>Hız (cm/s)</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Means over all directions, for a Vs30 of {vs30:g} m/s. Records are moved to that Vs30.</source>
<translation>{vs30:g} m/s Vs30 için tüm yönlerin ortalamaları. Kayıtlar bu Vs30 değerine taşınmıştır.</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Attenuation with distance</source>
<translation>Uzaklıkla azalım</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>90 % of sites</source>
<translation>Sahaların %90'ı</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Each model</source>
<translation>Her bir model</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Model median</source>
<translation>Model medyanı</translation>
</message>
<message>
<location filename="../core/reports/attenuation.py" />
<source>Result</source>
<translation>Sonuç</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Mean lagged coherency by distance. Unrelated motions give the noise floor.</source>
<translation>Uzaklığa göre ortalama gecikmeli koherans. İlişkisiz hareketler gürültü tabanını verir.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Residuals: the natural logarithm of observed over fitted.</source>
<translation>Artıklar: gözlenenin uydurulana oranının doğal logaritması.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Model</source>
<translation>Model</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>The estimator's bias is removed from the model, and added back for the plots above.</source>
<translation>Kestiricinin yanlılığı modelden çıkarılmış, yukarıdaki grafikler için yeniden eklenmiştir.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>The model includes the estimator's bias, so it overstates low coherency.</source>
<translation>Model kestiricinin yanlılığını içerdiğinden düşük koheransı olduğundan büyük gösterir.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>RMS error</source>
<translation>RMS hatası</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>The fitted model beside the published ones. Our reading of the Istanbul equation, and the alpha of Luco and Wong, are unconfirmed.</source>
<translation>Uydurulan model, yayımlanmış modellerle birlikte. İstanbul denklemi yorumumuz ile Luco ve Wong'un alfa değeri doğrulanmamıştır.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Windows</source>
<translation>Pencereler</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Window (s)</source>
<translation>Pencere (s)</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Noise floor</source>
<translation>Gürültü tabanı</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>'{event}': the aligned windows, each scaled to its peak.</source>
<translation>'{event}': hizalanmış pencereler; her biri kendi en büyük değerine göre ölçeklenmiştir.</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Coherency</source>
<translation>Koherans</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Frequency (Hz)</source>
<translation>Frekans (Hz)</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Fitted</source>
<translation>Uydurulan</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>{distance}, {count} {count:pair|pairs}</source>
<translation>{distance}, {count} çift</translation>
</message>
<message>
<location filename="../core/reports/coherency.py" />
<source>Residual</source>
<translation>Artık</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>'{name}' is no measure. Write pga, pgv, ia, cav, or SA as sa_0p3.</source>
<translation>'{name}' bir şiddet ölçüsü değil. pga, pgv, ia, cav ya da sa_0p3 biçiminde SA yazın.</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Beside the published models</source>
<translation>Yayımlanmış modellerle karşılaştırma</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Correlation with distance. The Du &amp; Wang models are drawn for a Vs30 range of {range} km.</source>
<translation>Korelasyonun uzaklıkla değişimi. Du &amp; Wang modelleri {range} km Vs30 etki mesafesi için çizilmiştir.</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>This model</source>
<translation>Bu model</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Distance (km)</source>
<translation>Uzaklık (km)</translation>
</message>
<message>
<location filename="../core/reports/correlation.py" />
<source>Correlation</source>
<translation>Korelasyon</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Slight damage</source>
<translation>Hafif hasar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Moderate damage</source>
<translation>Orta hasar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Extensive damage</source>
<translation>Ağır hasar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Complete damage</source>
<translation>Tam hasar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Damage state '{state}'</source>
<translation>'{state}' hasar durumu</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>{damage} or worse</source>
<translation>{damage} veya daha ağırı</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Asset</source>
<translation>Varlık</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Probability</source>
<translation>Olasılık</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Mean</source>
<translation>Ortalama</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Its standard error</source>
<translation>Standart hatası</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Median</source>
<translation>Medyan</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Buildings</source>
<translation>Binalar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Share of buildings</source>
<translation>Binaların payı</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Damaged buildings</source>
<translation>Hasarlı binalar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>{count:,.0f} {count:building|buildings} in {assets:,} {assets:asset|assets}. The spread comes from the shaking and from each building's own chance.</source>
<translation>{assets:,} varlıkta {count:,.0f} bina. Saçılım, sarsıntıdan ve her binanın kendi rastlantısından gelir.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Damage</source>
<translation>Hasar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>The number of damaged buildings. The band is the 90 % sampling interval.</source>
<translation>Hasarlı bina sayısı. Bant, % 90 örnekleme aralığıdır.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Classes</source>
<translation>Sınıflar</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>The share of each class's buildings that reaches each state.</source>
<translation>Her sınıfın binalarından her duruma ulaşanların payı.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>The curves of the first classes.</source>
<translation>İlk sınıfların eğrileri.</translation>
</message>
<message>
<location filename="../core/reports/damage.py" />
<source>Class</source>
<translation>Sınıf</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>The stations, and the curve with one deviation. The shading is darker where ESAC fits better. The array resolves the wavelengths between the dashed lines.</source>
<translation>İstasyonlar ve bir sapmayla eğri. ESAC'ın daha iyi uyduğu yerler daha koyudur. Dizilim, kesikli çizgiler arasındaki dalga boylarını çözer.</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>Phase velocity (m/s)</source>
<translation>Faz hızı (m/s)</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>sd of ln</source>
<translation>ln std. sapması</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>Wavelength (m)</source>
<translation>Dalga boyu (m)</translation>
</message>
<message>
<location filename="../core/reports/dispersion.py" />
<source>Curve</source>
<translation>Eğri</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>District</source>
<translation>İlçe</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>Districts</source>
<translation>İlçeler</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>{total}, by district, the highest first. Each is summed within a realisation. Means add up across districts; deviations and percentiles do not.</source>
<translation>{total}, ilçeye göre, en yüksekten başlayarak. Her biri bir gerçekleşme içinde toplanır. Ortalamalar ilçeler arasında toplanabilir; sapmalar ve yüzdelikler toplanamaz.</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>Standard deviation</source>
<translation>Standart sapma</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>5th percentile</source>
<translation>5. yüzdelik</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>95th percentile</source>
<translation>95. yüzdelik</translation>
</message>
<message>
<location filename="../core/reports/districts.py" />
<source>The first {most} of {count:,} are shown.</source>
<translation>{count:,} satırın ilk {most} tanesi gösteriliyor.</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>weak shaking</source>
<translation>zayıf sarsıntı</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>strong shaking</source>
<translation>kuvvetli sarsıntı</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Left: surface over borehole, with one deviation between earthquakes. Right: the borehole record deconvolved by the surface's. The wave rises before time zero, and is reflected.</source>
<translation>Solda: yüzeyin kuyuya oranı ve depremler arası bir sapma. Sağda: yüzey kaydıyla ters evriştirilmiş kuyu kaydı. Dalga sıfır anından önce yükselir ve yansır.</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Earthquakes</source>
<translation>Depremler</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Travel time (s)</source>
<translation>Seyahat süresi (s)</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Surface over borehole</source>
<translation>Yüzey / kuyu</translation>
</message>
<message>
<location filename="../core/reports/downhole.py" />
<source>Borehole and surface records</source>
<translation>Kuyu ve yüzey kayıtları</translation>
</message>
<message>
<location filename="../core/reports/html.py" />
<source>Log</source>
<translation>Günlük</translation>
</message>
<message>
<location filename="../core/reports/html.py" />
<source>yes</source>
<translation>evet</translation>
</message>
<message>
<location filename="../core/reports/html.py" />
<source>no</source>
<translation>hayır</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>{count} {count:window|windows}</source>
<translation>{count} pencere</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Mean ± 1 standard deviation</source>
<translation>Ortalama ± 1 standart sapma</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Machine tone, taken out</source>
<translation>Makine tonu, çıkarıldı</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Spectra (dB)</source>
<translation>Spektrumlar (dB)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Time (min); the shaded windows are used</source>
<translation>Zaman (dk); gölgeli pencereler kullanılıyor</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Time (min)</source>
<translation>Zaman (dk)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_plot.py" />
<source>Azimuth (°)</source>
<translation>Azimut (°)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites: {count}. Clear peaks: {clear}. Weak or broad peaks: {weak}. Rock: {rock}. Left out: {failed}.</source>
<translation>Saha sayısı: {count}. Belirgin pik: {clear}. Zayıf veya geniş pik: {weak}. Kaya: {rock}. Dışarıda bırakılan: {failed}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites</source>
<translation>Sahalar</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>f0 is the frequency at which the ground resonates, and T0 its period. A0 is the height of the peak of H/V, and Kg = A0²/f0.</source>
<translation>f0 zeminin rezonans frekansı, T0 ise periyodudur. A0, H/V pikinin yüksekliğidir ve Kg = A0²/f0.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Coordinates are in {crs}.</source>
<translation>Koordinatlar {crs} sistemindedir.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites that are left out</source>
<translation>Dışarıda bırakılan sahalar</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Site</source>
<translation>Saha</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Why</source>
<translation>Neden</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Recordings with no matching site</source>
<translation>Eşleşen sahası olmayan kayıtlar</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Sites with no recording</source>
<translation>Kaydı olmayan sahalar</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Settings</source>
<translation>Ayarlar</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Parameter</source>
<translation>Parametre</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Value</source>
<translation>Değer</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>SESAME criteria</source>
<translation>SESAME ölçütleri</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>A reliable curve passes R1 to R3. A clear peak passes five of C1 to C6.</source>
<translation>Güvenilir bir eğri R1–R3 ölçütlerini sağlar. Belirgin bir pik C1–C6 ölçütlerinden beşini sağlar.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Criterion</source>
<translation>Ölçüt</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Value that is tested</source>
<translation>Sınanan değer</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>H/V survey</source>
<translation>H/V etüdü</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Longitude</source>
<translation>Boylam</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Latitude</source>
<translation>Enlem</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Easting</source>
<translation>Doğu</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Northing</source>
<translation>Kuzey</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Date</source>
<translation>Tarih</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Scatter (%)</source>
<translation>Saçılım (%)</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Reliable curve</source>
<translation>Güvenilir eğri</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Reviewed</source>
<translation>İncelendi</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Remarks</source>
<translation>Açıklamalar</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>H/V results</source>
<translation>H/V sonuçları</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>reviewed</source>
<translation>incelendi</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The sites and their f0, in {crs}.</source>
<translation>Sahalar ve f0 değerleri, {crs} sisteminde.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>f0, against ten cycles in a window</source>
<translation>f0; bir pencerede on çevrim koşuluna göre</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The number of cycles of f0 in all windows</source>
<translation>Tüm pencerelerdeki f0 çevrimi sayısı</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The largest factor of scatter in H/V, from f0/2 to 2 f0</source>
<translation>f0/2 ile 2 f0 arasında en büyük H/V saçılım çarpanı</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The lowest H/V from f0/4 to f0, against A0/2</source>
<translation>f0/4 ile f0 arasında en düşük H/V; A0/2 değerine göre</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The lowest H/V from f0 to 4 f0, against A0/2</source>
<translation>f0 ile 4 f0 arasında en düşük H/V; A0/2 değerine göre</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The relative shift of the peak at one standard deviation above or below</source>
<translation>Bir standart sapma üstte veya altta pikin göreli kayması</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The standard deviation of the windows' peaks, in Hz</source>
<translation>Pencere piklerinin standart sapması, Hz cinsinden</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>The factor of scatter in H/V at f0</source>
<translation>f0 frekansındaki H/V saçılım çarpanı</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Limit</source>
<translation>Sınır</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Passed</source>
<translation>Sağlandı</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Further peak f{rank}: {frequency:.3g} Hz, amplitude {amplitude:.3g}.</source>
<translation>Ek pik f{rank}: {frequency:.3g} Hz, genlik {amplitude:.3g}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>At f0, H/V is highest at azimuth {azimuth:g}°; the lowest is {ratio:.0%} of that.</source>
<translation>f0 frekansında H/V en yüksek değerini {azimuth:g}° azimutunda alır; en düşük değer bunun {ratio:.0%} kadarıdır.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_report.py" />
<source>Files: {names}.</source>
<translation>Dosyalar: {names}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Clear peak</source>
<translation>Belirgin pik</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Weak or broad peak</source>
<translation>Zayıf veya geniş pik</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Flat curve: rock</source>
<translation>Düz eğri: kaya</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Cannot be judged</source>
<translation>Değerlendirilemiyor</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Marked as rock</source>
<translation>Kaya olarak işaretlendi</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Rejected</source>
<translation>Reddedildi</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Reliable curve.</source>
<translation>Eğri güvenilir.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Curve not reliable.</source>
<translation>Eğri güvenilir değil.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Fails {names}.</source>
<translation>Sağlanmayanlar: {names}.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Decided in review.</source>
<translation>İncelemede karar verildi.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>f0 sought from {low:.3g} to {high:.3g} Hz in review.</source>
<translation>İncelemede f0, {low:.3g} ile {high:.3g} Hz arasında arandı.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Confirmed in review.</source>
<translation>İncelemede onaylandı.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>Picked in review.</source>
<translation>İncelemede seçildi.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>The automatic f0 was {f0:.3g} Hz.</source>
<translation>Otomatik f0 {f0:.3g} Hz idi.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>{count} {count:window|windows} dropped.</source>
<translation>{count} pencere elendi.</translation>
</message>
<message>
<location filename="../core/reports/hvsr_words.py" />
<source>{count} {count:window|windows} restored.</source>
<translation>{count} pencere geri alındı.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Bedrock ({vs:g} m/s) lies at {median:.0f} m (90 % interval: {low:.0f} to {high:.0f}).</source>
<translation>Ana kaya ({vs:g} m/s) {median:.0f} m derinlikte (% 90 aralığı: {low:.0f} ile {high:.0f}).</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>The data cannot tell the depth to bedrock ({vs:g} m/s), only that it is over {depth:.0f} m.</source>
<translation>Veriler ana kaya ({vs:g} m/s) derinliğini belirleyemiyor; yalnızca {depth:.0f} m'den fazla olduğunu gösteriyor.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Vs30 is {median:.0f} m/s (90 % interval: {low:.0f} to {high:.0f}).</source>
<translation>Vs30 {median:.0f} m/s (% 90 aralığı: {low:.0f} ile {high:.0f}).</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>The data are silent below {bottom:.0f} m, and see only the mean of the top {top:.2g} m.</source>
<translation>Veriler {bottom:.0f} m'nin altı için bilgi vermez; üst {top:.2g} m'nin yalnızca ortalamasını görür.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Bedrock at (m)</source>
<translation>Ana kaya derinliği (m)</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Silent below (m)</source>
<translation>Bilgi sınırı (m)</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Profiles that fit, their curves beside the measured one, and their Vs30. Bands span the 5th to 95th percentiles. Below the dashed line the data are silent.</source>
<translation>Uyan profiller, ölçülenle birlikte eğrileri ve Vs30 değerleri. Bantlar 5. ile 95. yüzdelikler arasını kapsar. Kesikli çizginin altında veriler bilgi vermez.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Depth (m)</source>
<translation>Derinlik (m)</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>The typical profile, by the tops of its layers. It is one of many that fit.</source>
<translation>Tabaka üst derinlikleriyle tipik profil. Uyan birçok profilden biridir.</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Typical profile</source>
<translation>Tipik profil</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Measured</source>
<translation>Ölçülen</translation>
</message>
<message>
<location filename="../core/reports/inversion.py" />
<source>Number of profiles</source>
<translation>Profil sayısı</translation>
</message>
<message>
<location filename="../core/reports/maps.py" />
<source>Easting (km)</source>
<translation>Doğu (km)</translation>
</message>
<message>
<location filename="../core/reports/maps.py" />
<source>Northing (km)</source>
<translation>Kuzey (km)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Supports</source>
<translation>Mesnetler</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>The reference is {file}, the coherency model {model}, and the seed {seed}.</source>
<translation>Referans {file}, koherans modeli {model}, tohum {seed}.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>The reference and the first realisation.</source>
<translation>Referans kayıt ve ilk gerçekleşme.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Spectra and build-up against the reference: the mean of {n} {n:realisation|realisations}.</source>
<translation>Referansa göre spektrumlar ve birikim: {n} gerçekleşmenin ortalaması.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Coherency of the motions against the model. The scatter shrinks with more realisations.</source>
<translation>Hareketlerin koheransı, modelle birlikte. Gerçekleşme sayısı arttıkça saçılım azalır.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Matching to the target. The band is 10 % to either side.</source>
<translation>Hedef spektruma eşleştirme. Bant her iki yanda %10'dur.</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Support</source>
<translation>Mesnet</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Distance (m)</source>
<translation>Uzaklık (m)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Delay (s)</source>
<translation>Gecikme (s)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Peak displacement (cm)</source>
<translation>En büyük yer değiştirme (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Relative to the origin (cm)</source>
<translation>Başlangıç noktasına göre (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Next support</source>
<translation>Sonraki mesnet</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Relative to it (cm)</source>
<translation>O mesnede göre (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Mean peak values</source>
<translation>En büyük değerlerin ortalaması</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Synthetic motions at the supports</source>
<translation>Mesnetlerdeki yapay yer hareketleri</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Displacement (cm)</source>
<translation>Yer değiştirme (cm)</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Reference</source>
<translation>Referans</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Target</source>
<translation>Hedef</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Simulated</source>
<translation>Simüle edilen</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Original, scaled</source>
<translation>Özgün, ölçeklenmiş</translation>
</message>
<message>
<location filename="../core/reports/motions.py" />
<source>Matched</source>
<translation>Eşleştirilmiş</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>f0 of H/V (Hz)</source>
<translation>H/V'den f0 (Hz)</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Half-space at (m)</source>
<translation>Yarı sonsuz ortam derinliği (m)</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Compare the frequencies of the peaks. H/V is not a transfer function, so the amplitudes need not agree.</source>
<translation>Piklerin frekanslarını karşılaştırın. H/V bir transfer fonksiyonu olmadığından genliklerin uyuşması gerekmez.</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Only the first {count} sites are plotted.</source>
<translation>Yalnızca ilk {count} saha çizildi.</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>The profile and its transfer function. Bands span the 16th to 84th percentiles.</source>
<translation>Profil ve transfer fonksiyonu. Bantlar 16. ile 84. yüzdelikler arasını gösterir.</translation>
</message>
<message>
<location filename="../core/reports/response.py" />
<source>Amplification</source>
<translation>Büyütme</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Measure</source>
<translation>Şiddet ölçüsü</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Area ratio</source>
<translation>Alan oranı</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Annual rate</source>
<translation>Yıllık oran</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Level</source>
<translation>Düzey</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>A level counts as exceeded when more than the area ratio shakes harder than it.</source>
<translation>Bir düzeyden daha kuvvetli sarsılan kısmın payı alan oranını geçerse o düzey aşılmış sayılır.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Levels</source>
<translation>Düzeyler</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Standard error</source>
<translation>Standart hata</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Thresholds</source>
<translation>Eşikler</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>{measure}: the band is the 90 % sampling interval.</source>
<translation>{measure}: bant, %90 örnekleme aralığıdır.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Loss</source>
<translation>Kayıp</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Loss ratio</source>
<translation>Kayıp oranı</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>{count:,} {count:asset|assets} with a total value of {value:,.0f}. Losses are in the same unit.</source>
<translation>Toplam değeri {value:,.0f} olan {count:,} varlık. Kayıplar aynı birimdedir.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Total loss</source>
<translation>Toplam kayıp</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>The mean loss ratio of the first classes.</source>
<translation>İlk sınıfların ortalama kayıp oranı.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Skewness</source>
<translation>Çarpıklık</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>{total}. The band is the 90 % sampling interval.</source>
<translation>{total}. Bant, % 90 örnekleme aralığıdır.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>For this plot only, SA(0.3 s) is twice SA(1 s).</source>
<translation>Yalnızca bu grafikte SA(0.3 s), SA(1 s) değerinin iki katıdır.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Chosen correlation</source>
<translation>Seçilen korelasyon</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Uncorrelated</source>
<translation>Korelasyonsuz</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Fully correlated</source>
<translation>Tam korelasyonlu</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Lower bound</source>
<translation>Alt sınır</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Upper bound</source>
<translation>Üst sınır</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>The uncorrelated and fully correlated cases keep each site's distribution of shaking and the event term. Only the correlation of the rest differs.</source>
<translation>Korelasyonsuz ve tam korelasyonlu durumlarda her sahanın sarsıntı dağılımı ve deprem terimi korunur. Yalnızca kalan kısmın korelasyonu farklıdır.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>The bounds are a 90 % interval of the sampling error. More realisations narrow it.</source>
<translation>Sınırlar, örnekleme hatasının %90 aralığıdır. Gerçekleşme sayısı arttıkça aralık daralır.</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Assets</source>
<translation>Varlıklar</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Mean loss</source>
<translation>Ortalama kayıp</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Annual rate of exceedance</source>
<translation>Yıllık aşılma oranı</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Probability of exceedance</source>
<translation>Aşılma olasılığı</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Area ratio {ratio:g}</source>
<translation>Alan oranı {ratio:g}</translation>
</message>
<message>
<location filename="../core/reports/risk.py" />
<source>Share of realisations</source>
<translation>Gerçekleşmelerin payı</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Rank</source>
<translation>Sıra</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Risk index</source>
<translation>Risk indeksi</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Physical risk</source>
<translation>Fiziksel risk</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Social fragility</source>
<translation>Sosyal kırılganlık</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Physical rank</source>
<translation>Fiziksel sıra</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>90 % of trials</source>
<translation>Denemelerin % 90'ı</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Chance of the top {count}</source>
<translation>İlk {count} içinde olma olasılığı</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>The districts were ranked {count:,} times, with every weight changed by up to {spread:.0%}.</source>
<translation>İlçeler, her ağırlık en çok {spread:.0%} değiştirilerek {count:,} kez sıralandı.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Each trial also took one realisation of the earthquake, in all districts together.</source>
<translation>Her deneme ayrıca depremin bir gerçekleşmesini tüm ilçelerde birlikte kullandı.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>The indicators were taken as exact. Give the districts per realisation to include the uncertainty of the shaking, which is often the larger.</source>
<translation>Göstergeler kesin kabul edildi. Çoğu kez daha büyük olan sarsıntı belirsizliğini katmak için gerçekleşme başına ilçeleri verin.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Ranks</source>
<translation>Sıralar</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Where the bars of two districts overlap, their order is not firm.</source>
<translation>İki ilçenin çubukları örtüşüyorsa sıraları kesin değildir.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Resilience</source>
<translation>Dirençlilik</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Yours</source>
<translation>Sizin</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Equal, by default</source>
<translation>Eşit, varsayılan</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Weights</source>
<translation>Ağırlıklar</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>The Istanbul report gives no weights and no scales. Here a physical indicator is a share of its highest value, and a social one runs from 0 in the best district to 1 in the worst. So the index compares these districts only with each other.</source>
<translation>İstanbul raporu ağırlık ve ölçek vermez. Burada fiziksel bir gösterge en yüksek değerinin bir payıdır; sosyal bir gösterge en iyi ilçede 0, en kötüde 1 olur. Bu yüzden indeks bu ilçeleri yalnızca birbiriyle karşılaştırır.</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Indicator</source>
<translation>Gösterge</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Kind</source>
<translation>Tür</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Weight</source>
<translation>Ağırlık</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Source</source>
<translation>Kaynak</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Added by social fragility</source>
<translation>Sosyal kırılganlığın eklediği</translation>
</message>
<message>
<location filename="../core/reports/risk_index.py" />
<source>Rank, and its range in 90 % of trials</source>
<translation>Sıra ve denemelerin % 90'ındaki aralığı</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Magnitude {magnitude:g}, {depth:.0f} km deep</source>
<translation>Büyüklük {magnitude:g}, derinlik {depth:.0f} km</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Rake {rake:.0f}°</source>
<translation>Kayma açısı {rake:.0f}°</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Mechanism unknown</source>
<translation>Mekanizma bilinmiyor</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Dip {dip:.0f}°, top at {top:.1f} km</source>
<translation>Eğim {dip:.0f}°, üst kenar {top:.1f} km</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Point source</source>
<translation>Nokta kaynak</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>From PGA</source>
<translation>PGA'dan</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Following PGA: {models}</source>
<translation>PGA'yı izleyerek: {models}</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The weighted models below</source>
<translation>Aşağıdaki ağırlıklı modeller</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Ground-motion models</source>
<translation>Yer hareketi modelleri</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Ground-motion model</source>
<translation>Yer hareketi modeli</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Setting</source>
<translation>Ortam</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Weight from the rupture</source>
<translation>Kırılmadan gelen ağırlık</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Weight used</source>
<translation>Kullanılan ağırlık</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The models' weight by setting: {settings}.</source>
<translation>Ortama göre modellerin ağırlığı: {settings}.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The stations have moved the weights towards the models that fit them.</source>
<translation>İstasyonlar ağırlıkları kendilerine uyan modellere doğru kaydırdı.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Event terms</source>
<translation>Deprem terimleri</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>How much this earthquake as a whole differs from the model, in ln.</source>
<translation>Bu depremin bir bütün olarak modelden ne kadar saptığı, ln cinsinden.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Event term</source>
<translation>Deprem terimi</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Leave-one-out</source>
<translation>Birini dışarıda bırakma</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Each station's residual from the median is predicted from all other stations.</source>
<translation>Her istasyonun medyana göre artığı, diğer tüm istasyonlardan tahmin edilir.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Within-event deviation</source>
<translation>Deprem içi sapma</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Slope removed, per ln km</source>
<translation>Giderilen eğim, ln km başına</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Range (km)</source>
<translation>Etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Nugget's share</source>
<translation>Külçe etkisinin payı</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Factor on phi</source>
<translation>phi çarpanı</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The regional field has a range of {range:g} km and a deviation of {share:.2f} times phi. The table and the plot show the local field.</source>
<translation>Bölgesel alanın etki mesafesi {range:g} km, sapması phi'nin {share:.2f} katıdır. Tablo ve grafik yerel alanı gösterir.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>The last columns give the correlation between measures at one site.</source>
<translation>Son sütunlar aynı sahadaki ölçüler arasındaki korelasyonu verir.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Used</source>
<translation>Kullanıldı</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Used: strong, and near the source</source>
<translation>Kullanıldı: güçlü ve kaynağa yakın</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Little weight</source>
<translation>Düşük ağırlık</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>ln (observed / predicted)</source>
<translation>ln (gözlenen / tahmin edilen)</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Treatment</source>
<translation>İşlem</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Stations far from what the others predict: {count}.</source>
<translation>Diğerlerinin öngördüğünden uzak istasyonlar: {count}.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Outliers</source>
<translation>Aykırı değerler</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>{measure}: within-event residuals against distance and Vs30, with their trends.</source>
<translation>{measure}: deprem içi artıkların uzaklık ve Vs30 ile değişimi ve eğilimleri.</translation>
</message>
<message>
<location filename="../core/reports/shaking.py" />
<source>Within-event residual (ln)</source>
<translation>Deprem içi artık (ln)</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>{name}, with the rupture and any stations.</source>
<translation>{name}; kırılma ve varsa istasyonlarla.</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>{name}, at the targets.</source>
<translation>{name}, hedeflerde.</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Mean loss ratio</source>
<translation>Ortalama kayıp oranı</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Each asset's mean loss, as a share of its value.</source>
<translation>Her varlığın, değerine oranla ortalama kaybı.</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Felt report</source>
<translation>Hissedilme bildirimi</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Epicentre</source>
<translation>Dış merkez</translation>
</message>
<message>
<location filename="../core/reports/shaking_maps.py" />
<source>Rupture</source>
<translation>Kırılma</translation>
</message>
<message>
<location filename="../core/reports/site_map.py" />
<source>The sites.</source>
<translation>Sahalar.</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Over the rock's</source>
<translation>Kayaya oranı</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Largest strain (%)</source>
<translation>En büyük birim deformasyon (%)</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Strong shaking</source>
<translation>Kuvvetli sarsıntı</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Values at the surface, as geometric means over the records. FA is the integral of the response spectrum over a range of periods, divided by the rock's.</source>
<translation>Yüzeydeki değerler, kayıtların geometrik ortalaması olarak. FA, tepki spektrumunun bir periyot aralığındaki integralinin kayanınkine oranıdır.</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Record</source>
<translation>Kayıt</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Strong shaking: the response spectra, the peak strain, and the Vs that goes with it. Thin lines are single records.</source>
<translation>Kuvvetli sarsıntı: tepki spektrumları, en büyük birim deformasyon ve buna karşılık gelen Vs. İnce çizgiler tek tek kayıtlardır.</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Surface</source>
<translation>Yüzey</translation>
</message>
<message>
<location filename="../core/reports/strong_response.py" />
<source>Strain (%)</source>
<translation>Birim deformasyon (%)</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>law used</source>
<translation>kullanılan bağıntı</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Law</source>
<translation>Bağıntı</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Thickness in m is h = {a:.4g} f0^{b:.3g}. Where f0 is known, nine in ten true thicknesses are within a factor of {factor:.2f} of it.</source>
<translation>Metre cinsinden kalınlık h = {a:.4g} f0^{b:.3g}. f0 bilinen yerde on gerçek kalınlıktan dokuzu bunun {factor:.2f} katı içinde kalır.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Thickness h = a f0^b. The band holds 90 % of the thicknesses at a known f0.</source>
<translation>Kalınlık h = a f0^b. Bant, bilinen bir f0 için kalınlıkların %90'ını içerir.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Drilled / predicted</source>
<translation>Sondaj / tahmin</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>RMS error of ln h</source>
<translation>ln h RMS hatası</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Borehole</source>
<translation>Sondaj</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Drilled (m)</source>
<translation>Sondajda ölçülen (m)</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Predicted (m)</source>
<translation>Tahmin edilen (m)</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Boreholes</source>
<translation>Sondajlar</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>The median thickness of the sediment. Boreholes have their drilled depth.</source>
<translation>Sedimanın medyan kalınlığı. Sondajlar delinen derinliği gösterir.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>The median thickness of the sediment.</source>
<translation>Sedimanın medyan kalınlığı.</translation>
</message>
<message>
<location filename="../core/reports/thickness.py" />
<source>Thickness (m)</source>
<translation>Kalınlık (m)</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Variable</source>
<translation>Değişken</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Points</source>
<translation>Noktalar</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Root mean square error</source>
<translation>Karesel ortalama hata (RMSE)</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Mean absolute error</source>
<translation>Ortalama mutlak hata</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Bias</source>
<translation>Yanlılık</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Mean squared z</source>
<translation>z karelerinin ortalaması</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Inside the 90 % interval</source>
<translation>%90 aralığının içinde</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Predictions of left-out points, their errors in standard deviations, and coverage.</source>
<translation>Dışarıda bırakılan noktaların tahminleri, standart sapma cinsinden hataları ve kapsama oranı.</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Scores are on the scale of the transform ({transform}). The stated uncertainty is right when the mean squared z is near 1 and the intervals hold about 90 %.</source>
<translation>Skorlar dönüşüm ölçeğindedir ({transform}). z karelerinin ortalaması 1'e yakınsa ve aralıklar noktaların yaklaşık %90'ını içeriyorsa belirtilen belirsizlik doğrudur.</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Predicted</source>
<translation>Tahmin edilen</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Observed</source>
<translation>Gözlenen</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Error / standard deviation (z)</source>
<translation>Hata / standart sapma (z)</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Density</source>
<translation>Yoğunluk</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Probability of the interval</source>
<translation>Aralığın olasılığı</translation>
</message>
<message>
<location filename="../core/reports/validation.py" />
<source>Fraction inside</source>
<translation>İçeride kalan oran</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Method</source>
<translation>Yöntem</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Practical range (km)</source>
<translation>Pratik etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Partial sill</source>
<translation>Kısmi tepe varyansı</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Nugget</source>
<translation>Külçe etkisi</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Length at which correlation is 1/e (km)</source>
<translation>Korelasyonun 1/e olduğu uzaklık (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>not set by the data</source>
<translation>veriyle belirlenemiyor</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Lower 90 % limit on the range (km)</source>
<translation>Etki mesafesinin %90 alt sınırı (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Upper 90 % limit on the range (km)</source>
<translation>Etki mesafesinin %90 üst sınırı (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Quantity</source>
<translation>Nicelik</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Weighted sum of squares</source>
<translation>Ağırlıklı kareler toplamı</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Chosen</source>
<translation>Seçilen</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Leave-one-out error</source>
<translation>Birini dışarıda bırakma hatası</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Distance from the bins (%)</source>
<translation>Sınıflardan uzaklık (%)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Models tried</source>
<translation>Denenen modeller</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Semivariance by direction. An elongated valley shows the long axis.</source>
<translation>Yöne göre yarıvaryans. Uzamış bir vadi uzun ekseni gösterir.</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Variogram map</source>
<translation>Variogram haritası</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Sills of the two variables</source>
<translation>İki değişkenin tepe varyansları</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Structure</source>
<translation>Yapı</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Between the two</source>
<translation>İkisi arasında</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Bins</source>
<translation>Uzaklık sınıfları</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Semivariance</source>
<translation>Yarıvaryans</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Empirical semivariogram and model. Larger dots have more pairs.</source>
<translation>Deneysel yarıvariogram ve model. Büyük noktalar daha çok çift içerir.</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Lag east (km)</source>
<translation>Doğu yönünde uzaklık (km)</translation>
</message>
<message>
<location filename="../core/reports/variogram.py" />
<source>Lag north (km)</source>
<translation>Kuzey yönünde uzaklık (km)</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>The median of Vs30.</source>
<translation>Vs30 medyanı.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>At a typical cell, the true Vs30 is within a factor of {factor:.1f} of the map nine times in ten.</source>
<translation>Tipik bir hücrede gerçek Vs30, onda dokuz olasılıkla haritadan en çok {factor:.1f} kat farklıdır.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>The standard deviation of ln Vs30.</source>
<translation>ln Vs30 değerinin standart sapması.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Sources</source>
<translation>Kaynaklar</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Map of Vs30</source>
<translation>Vs30 haritası</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Topographic slope</source>
<translation>Topografik eğim</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Share of the map</source>
<translation>Haritadaki payı</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Slope becomes Vs30 by the table of the USGS, and f0 by the quarter-wavelength rule. A weight of 1 takes a source's contrasts in full, and 0 ignores them.</source>
<translation>Eğim USGS tablosuyla, f0 ise çeyrek dalga boyu kuralıyla Vs30'a çevrilir. 1 ağırlığı bir kaynağın farklarını tam olarak alır, 0 ise yok sayar.</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>This map</source>
<translation>Bu harita</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>The mean of the other points</source>
<translation>Diğer noktaların ortalaması</translation>
</message>
<message>
<location filename="../core/reports/vs30_map.py" />
<source>Errors of ln Vs30 at the measured points, each left out in turn.</source>
<translation>Sırayla dışarıda bırakılan ölçülmüş noktalarda ln Vs30 hataları.</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>This region (predicted)</source>
<translation>Bu bölge (tahmin)</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>The Vs30 range is {range:.1f} ± {sd:.1f} km over {draws} lognormal redraws of the values. Without that correction it is {raw:.1f} km.</source>
<translation>Değerlerin {draws} kez lognormal dağılımdan yeniden çekilmesiyle bulunan Vs30 etki mesafesi {range:.1f} ± {sd:.1f} km. Bu düzeltme olmadan {raw:.1f} km.</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Vs30 variograms, and the ranges of the draws.</source>
<translation>Vs30 variogramları ve çekilişlerin etki mesafeleri.</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Beside Du &amp; Wang's earthquakes</source>
<translation>Du &amp; Wang depremleriyle karşılaştırma</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Ranges in km. The paper's were fitted by eye (its Table 3.1).</source>
<translation>Etki mesafeleri km cinsindendir. Makaledekiler gözle uydurulmuştur (makalede Tablo 3.1).</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Region</source>
<translation>Bölge</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Corrected</source>
<translation>Düzeltilmiş</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>As given</source>
<translation>Verildiği gibi</translation>
</message>
<message>
<location filename="../core/reports/vs30_range.py" />
<source>Draws</source>
<translation>Çekiliş sayısı</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>Zones</source>
<translation>Bölgeler</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>Area (km²)</source>
<translation>Alan (km²)</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>Share (%)</source>
<translation>Pay (%)</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>The probability is that a place in these zones truly has their class. Where it is low, the survey cannot resolve classes this narrow: use wider ones, or measure more sites.</source>
<translation>Olasılık, bu bölgelerdeki bir yerin gerçekten o sınıfta olma olasılığıdır. Düşük olduğu yerlerde etüt bu kadar dar sınıfları ayırt edemez: daha geniş sınıflar kullanın veya daha çok sahada ölçüm yapın.</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>The zones over the map of f0, in {crs}.</source>
<translation>f0 haritası üzerinde bölgeler, {crs} sisteminde.</translation>
</message>
<message>
<location filename="../core/reports/zones.py" />
<source>rock (≥ {f0:g} Hz)</source>
<translation>kaya (≥ {f0:g} Hz)</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>Use fewer districts or realisations.</source>
<translation>Daha az ilçe veya gerçekleşme kullanın.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>totals</source>
<translation>toplam</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>No asset lies in a district of {layer}. Check both layers' CRS.</source>
<translation>Hiçbir varlık {layer} ilçelerinde değil. İki katmanın KRS'sini denetleyin.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>{count:,} {count:asset lies|assets lie} in no district, and {count:counts|count} only in the overall totals: {rows}.</source>
<translation>{count:,} varlık hiçbir ilçede değil ve yalnızca genel toplamlarda sayılır: {rows}.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>The districts overlap at {count:,} {count:asset|assets}. Each counts in the first of its districts only.</source>
<translation>İlçeler {count:,} varlıkta örtüşüyor. Her biri yalnızca ilk ilçesinde sayılır.</translation>
</message>
<message>
<location filename="../core/risk/districts.py" />
<source>District {number}</source>
<translation>İlçe {number}</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>Left out {count:,} {count:feature|features} with no line.</source>
<translation>Çizgisi olmayan {count:,} detay dışarıda bırakıldı.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>The ratios are shares of the {inside:,.1f} km of {layer} that lie on the grid, out of {whole:,.1f} km.</source>
<translation>Oranlar, {layer} katmanının toplam {whole:,.1f} km uzunluğunun grid üzerinde kalan {inside:,.1f} km kadarına göredir.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>Use a smaller extent, or aggregate {layer}.</source>
<translation>Daha küçük bir yayılım kullanın veya {layer} katmanının hücrelerini birleştirin.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>Negative values of {layer} count as no data.</source>
<translation>{layer} katmanının negatif değerleri 'veri yok' sayılır.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>The ratios are shares of the total of {layer} on the grid, which is {total:,.0f}.</source>
<translation>Oranlar, {layer} katmanının grid üzerindeki toplamına ({total:,.0f}) göredir.</translation>
</message>
<message>
<location filename="../core/risk/exposure.py" />
<source>{layer} has no lines. Choose a line layer.</source>
<translation>{layer} katmanında çizgi yok. Bir çizgi katmanı seçin.</translation>
</message>
<message>
<location filename="../core/risk/hazus.py" />
<source>There is no built-in curve for {count:this class|these classes} of the assets: {unknown}. Give your own in {parameter}, or write a Hazus type with its code level (pre, low, moderate or high), as in C1L-pre. S5, C3 and URM have only pre and low. The types are: {types}.</source>
<translation>Varlıkların şu sınıfları için yerleşik eğri yok: {unknown}. Kendi eğrilerinizi {parameter} ile verin ya da C1L-pre gibi bir Hazus türünü yönetmelik düzeyiyle (pre, low, moderate veya high) yazın. S5, C3 ve URM için yalnızca pre ve low vardır. Türler: {types}.</translation>
</message>
<message>
<location filename="../core/risk/hazus.py" />
<source>'{name}' is not a Hazus occupancy. Use one of: {known}.</source>
<translation>'{name}' bir Hazus kullanım türü değil. Şunlardan birini kullanın: {known}.</translation>
</message>
<message>
<location filename="../core/risk/hazus.py" />
<source>The building classes are those of FEMA's Hazus, which were made for the United States. Buildings elsewhere may behave very differently: prefer curves made for your region.</source>
<translation>Bina sınıfları, FEMA'nın Amerika Birleşik Devletleri için hazırlanmış Hazus sınıflarıdır. Başka yerlerdeki binalar çok farklı davranabilir: bölgeniz için hazırlanmış eğrileri yeğleyin.</translation>
</message>
<message>
<location filename="../core/risk/stock.py" />
<source>No asset has both a value and a class. Check the two fields.</source>
<translation>Hem değeri hem sınıfı olan varlık yok. Bu iki alanı kontrol edin.</translation>
</message>
<message>
<location filename="../core/risk/stock.py" />
<source>Left out {count:,} {count:asset|assets} with no value or no class: {rows}.</source>
<translation>Değeri veya sınıfı olmayan {count:,} varlık dışarıda bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/risk/stock.py" />
<source>{layer} lacks these classes of the assets: {unknown}. Add them, use its classes ({known}), or give a taxonomy mapping that leads to them.</source>
<translation>{layer} varlıkların şu sınıflarını içermiyor: {unknown}. Bunları ekleyin, onun sınıflarını ({known}) kullanın ya da onlara götüren bir taksonomi eşlemesi verin.</translation>
</message>
<message>
<location filename="../core/risk/thresholds.py" />
<source>THRESHOLDS names '{name}', which is not among the measures: {measures}.</source>
<translation>THRESHOLDS içindeki '{name}', şiddet ölçüleri arasında değil: {measures}.</translation>
</message>
<message>
<location filename="../core/rupture/faults.py" />
<source>A fault trace ends where it starts. Draw it as an open line.</source>
<translation>Bir fay izi başladığı yerde bitiyor. Açık bir çizgi olarak çizin.</translation>
</message>
<message>
<location filename="../core/rupture/geometry.py" />
<source>The rupture has no area. Give it a top edge and a deeper bottom edge, with depths.</source>
<translation>Kırılmanın alanı yok. Derinlikleriyle birlikte bir üst kenar ve daha derin bir alt kenar verin.</translation>
</message>
<message>
<location filename="../core/rupture/geometry.py" />
<source>Simplify the fault to fewer vertices.</source>
<translation>Fayı daha az köşe noktasıyla sadeleştirin.</translation>
</message>
<message>
<location filename="../core/rupture/geometry.py" />
<source>fault pieces</source>
<translation>fay parçası</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: '{field}' is empty. Fill it in.</source>
<translation>{name}: '{field}' boş. Doldurun.</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: '{field}' is {value:g}, but must be from {low:g} to {high:g}.</source>
<translation>{name}: '{field}' değeri {value:g}, ancak {low:g} ile {high:g} arasında olmalıdır.</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: ({x:.10g}, {y:.10g}) is no longitude and latitude. The coordinates are swapped, or are not in degrees.</source>
<translation>{name}: ({x:.10g}, {y:.10g}) bir boylam ve enlem değil. Koordinatlar yer değiştirmiş veya derece cinsinden değil.</translation>
</message>
<message>
<location filename="../core/rupture/source.py" />
<source>{name}: a fault outline must run along the top edge, then back along a deeper bottom edge with as many vertices. Correct it, or use 'Define rupture' for a trace.</source>
<translation>{name}: fayın dış çizgisi üst kenar boyunca gitmeli, sonra aynı sayıda köşe noktası olan daha derin bir alt kenar boyunca geri dönmelidir. Düzeltin veya fay izi için 'Kırılma tanımla' aracını kullanın.</translation>
</message>
<message>
<location filename="../core/shaking/conditioning.py" />
<source>{title} (scenario)</source>
<translation>{title} (senaryo)</translation>
</message>
<message>
<location filename="../core/shaking/conditioning.py" />
<source>With this correlation the 90 % intervals hold only {coverage:.0%} of the stations, so the stated uncertainty is too small. The automatic correlation adapts to them.</source>
<translation>Bu korelasyonla %90 aralıkları istasyonların yalnızca {coverage:.0%} kadarını kapsıyor; belirtilen belirsizlik çok küçük. Otomatik korelasyon istasyonlara uyum sağlar.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/cross_measure.py" />
<source>The model's own correlations between measures contradict those of the other measures, so the general ones are used for all.</source>
<translation>Modelin şiddet ölçüleri arasındaki kendi korelasyonları diğer ölçülerinkilerle çeliştiğinden tümü için genel korelasyonlar kullanıldı.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/cross_measure.py" />
<source>The correlations between the measures were changed by up to {change:.3f}, to the nearest that make a valid covariance.</source>
<translation>Şiddet ölçüleri arasındaki korelasyonlar, geçerli bir kovaryans veren en yakın değerlere getirildi; değişim en çok {change:.3f}.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/du_wang.py" />
<source>The Vs30 range of {range:.1f} km is beyond Du &amp; Wang's data (0 to {limit} km). The ranges are extrapolated, and that of PGA grows very fast.</source>
<translation>{range:.1f} km olan Vs30 etki mesafesi Du &amp; Wang verisinin (0–{limit} km) dışında. Etki mesafeleri ekstrapole edildi; PGA'nınki çok hızlı büyür.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/du_wang.py" />
<source>The Vs30 range of {range:.1f} km is beyond Du &amp; Wang's data (0 to {limit} km), so {limit} km is used.</source>
<translation>{range:.1f} km olan Vs30 etki mesafesi Du &amp; Wang verisinin (0–{limit} km) dışında olduğundan {limit} km kullanıldı.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/joint.py" />
<source>These measures' correlation models do not fit together as they are, so they were blended. Each one's correlation in space changed by up to {change:.2f}.</source>
<translation>Bu şiddet ölçülerinin korelasyon modelleri mevcut hâlleriyle birbirine uymadığından harmanlandı. Her birinin mekânsal korelasyonu en çok {change:.2f} değişti.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>A fitted correlation needs {count} stations. Choose auto.</source>
<translation>Korelasyon uydurmak için {count} istasyon gerekir. auto seçin.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The stations moved the range of {measure} from Du &amp; Wang's {start:.1f} km to {range:.1f} km, with a nugget of {nugget:.0%} and phi times {factor:.2f}.</source>
<translation>İstasyonlar {measure} etki mesafesini Du &amp; Wang'ın {start:.1f} km değerinden {range:.1f} km değerine taşıdı; külçe etkisi {nugget:.0%}, phi çarpanı {factor:.2f}.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The fitted range is at its limit, as when residuals trend with distance. See their plot; another model or a largest station distance may suit better.</source>
<translation>Uydurulan etki mesafesi sınırına dayandı; artıklar uzaklıkla eğilim gösterdiğinde böyle olur. Artıkların grafiğine bakın; başka bir model veya en büyük istasyon uzaklığı sınırı daha uygun olabilir.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>Full correlation cannot pass through several stations. Choose another correlation, or give an observation error.</source>
<translation>Tam korelasyon birden çok istasyonun değerini aynı anda sağlayamaz. Başka bir korelasyon seçin veya gözlem hatası girin.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The exponential correlation needs a range. Give RANGE_KM.</source>
<translation>exponential korelasyonu için etki mesafesi gerekir. RANGE_KM girin.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The Vs30 range is unknown, so the mean of Du &amp; Wang's nine regions is taken: {range} km.</source>
<translation>Vs30 etki mesafesi bilinmediğinden Du &amp; Wang'ın dokuz bölgesinin ortalaması alındı: {range} km.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The correlation 'file' needs a model file. Give VARIOGRAM.</source>
<translation>'file' korelasyonu için model dosyası gerekir. VARIOGRAM verin.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/selection.py" />
<source>The model file has no model for {measure}. Choose another correlation.</source>
<translation>Model dosyasında {measure} için model yok. Başka bir korelasyon seçin.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>The source gives one PGA range for both estimators of this model: 29.67 km.</source>
<translation>Kaynak, bu modelin iki kestiricisi için tek bir PGA etki mesafesi veriyor: 29,67 km.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>The correlation model {model} does not cover {measure}, which takes that of {other}.</source>
<translation>{model} korelasyon modeli {measure} ölçüsünü kapsamıyor; onun yerine {other} korelasyonu kullanıldı.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>wang-du-2013 covers PGA, PGV and Arias intensity. For SA, choose du-wang-2013.</source>
<translation>wang-du-2013 PGA, PGV ve Arias şiddetini kapsar. SA için du-wang-2013 seçin.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>wang-du-2013 holds up to a Vs30 range of 25 km, so that is used.</source>
<translation>wang-du-2013 en çok 25 km Vs30 etki mesafesi için geçerli olduğundan bu değer kullanıldı.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/spatial_models.py" />
<source>wang-du-2013 does not cover CAV, which follows Arias intensity.</source>
<translation>wang-du-2013 CAV'yi kapsamaz; CAV için Arias şiddetinin modeli kullanıldı.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/vs30_range.py" />
<source>Too few Vs30 values lie within {reach:g} km of each other to give a range. Add points, or use a Vs30 raster.</source>
<translation>Birbirine en çok {reach:g} km uzaklıktaki Vs30 değerleri, etki mesafesi bulmak için çok az. Nokta ekleyin veya bir Vs30 rasterı kullanın.</translation>
</message>
<message>
<location filename="../core/shaking/correlation/vs30_range.py" />
<source>All Vs30 values are equal, so they have no range. Check the input.</source>
<translation>Tüm Vs30 değerleri eşit olduğundan etki mesafeleri yok. Girdiyi kontrol edin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/atkinson_2015.py" />
<source>Atkinson (2015) has no site term: it predicts for 760 m/s whatever the Vs30.</source>
<translation>Atkinson (2015) modelinde zemin terimi yoktur: Vs30 ne olursa olsun 760 m/s için tahmin yapar.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/atkinson_boore_2006.py" />
<source>Atkinson and Boore (2006) give one standard deviation. A quarter of its variance is taken as between earthquakes.</source>
<translation>Atkinson ve Boore (2006) tek bir standart sapma verir. Varyansının dörtte biri depremler arası kabul edilir.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/campbell_bozorgnia_2008.py" />
<source>The coefficients of Campbell and Bozorgnia's Arias intensity (2012) come from one public program, and have not been checked against the paper.</source>
<translation>Campbell ve Bozorgnia (2012) Arias şiddeti katsayıları tek bir açık programdan alınmıştır ve makaleyle karşılaştırılmamıştır.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>SA from {low:g} to {high:g} s</source>
<translation>{low:g} ile {high:g} s arasında SA</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} does not predict {lacking}. It offers: {offered}. Choose another model or other measures.</source>
<translation>{model} modeli şunları tahmin etmez: {lacking}. Sundukları: {offered}. Başka bir model veya başka şiddet ölçüleri seçin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>Magnitude {magnitude:g} is outside the range of {model} ({low:g} to {high:g}), so the model is extrapolated.</source>
<translation>{magnitude:g} büyüklüğü {model} modelinin aralığı ({low:g}–{high:g}) dışında olduğundan model ekstrapole edildi.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>Some sites are outside the distance range of {model} ({distance} 0 to {high:g} km), so the model is extrapolated there.</source>
<translation>Bazı sahalar {model} modelinin uzaklık aralığı ({distance} 0–{high:g} km) dışında olduğundan model oralarda ekstrapole edildi.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>Some sites are outside the Vs30 range of {model} ({low:g} to {high:g} m/s), so the model is extrapolated there.</source>
<translation>Bazı sahalar {model} modelinin Vs30 aralığı ({low:g}–{high:g} m/s) dışında olduğundan model oralarda ekstrapole edildi.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for the setting '{own}', but the rupture's is '{stated}'. Choose a model for that setting, or correct the rupture's field setting.</source>
<translation>{model} modeli '{own}' ortamı içindir, kırılmanınki ise '{stated}'. O ortam için bir model seçin veya kırılmanın setting alanını düzeltin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for earthquakes in the crust, and this one is {depth:.0f} km deep, so the shaking may be far off. Choose a subduction model, or check the depth.</source>
<translation>{model} modeli kabuk depremleri içindir; bu deprem {depth:.0f} km derinlikte olduğundan sarsıntı çok hatalı olabilir. Bir dalma-batma modeli seçin veya derinliği kontrol edin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for earthquakes within a subducting slab, and this one is only {depth:.0f} km deep. Choose a crustal or an interface model, or check the depth.</source>
<translation>{model} modeli dalan levha içindeki depremler içindir; bu deprem yalnızca {depth:.0f} km derinlikte. Bir kabuk veya arayüz modeli seçin ya da derinliği kontrol edin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for the subduction interface, and this earthquake is {depth:.0f} km deep. Choose a slab model, or check the depth.</source>
<translation>{model} modeli dalma-batma arayüzü içindir; bu deprem {depth:.0f} km derinlikte. Bir dalan levha modeli seçin veya derinliği kontrol edin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/catalogue.py" />
<source>The model {model} is for thrusts on the subduction interface, and this fault is steep or normal. Choose a crustal or a slab model, or check the rupture.</source>
<translation>{model} modeli dalma-batma arayüzündeki bindirmeler içindir; bu fay dik veya normal. Bir kabuk veya dalan levha modeli seçin ya da kırılmayı kontrol edin.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/macedo.py" />
<source>The coefficients of Liu and Macedo's CAV come from one public program, and have not been checked against a paper.</source>
<translation>Liu ve Macedo CAV katsayıları tek bir açık programdan alınmıştır ve bir makaleyle karşılaştırılmamıştır.</translation>
</message>
<message>
<location filename="../core/shaking/gmm/parker_2020.py" />
<source>Two versions of Parker et al. differ for great interface earthquakes. This is that of 2020; the authors' tables of 2022 give a PGV that is {percent:.0f} % lower.</source>
<translation>Parker vd. modelinin iki sürümü büyük arayüz depremlerinde farklıdır. Bu, 2020 sürümüdür; yazarların 2022 tabloları %{percent:.0f} daha düşük PGV verir.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the stations nearby</source>
<translation>yakındaki istasyonlar</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the sites' own field</source>
<translation>sahaların kendi alanı</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the raster {layer}</source>
<translation>{layer} rasteri</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the points of {layer}</source>
<translation>{layer} noktaları</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>the default of {vs30:g} m/s</source>
<translation>varsayılan {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>{source} at {count:,} {count:site|sites}</source>
<translation>{count:,} sahada {source}</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Grid</source>
<translation>Grid</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>{name}: Vs30 is from {sources}.</source>
<translation>{name}: Vs30 kaynağı: {sources}.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>{name} has a Vs30 of {value:g}, outside {low:g} to {high:g}. Give Vs30 in m/s, and mark missing values as NULL or no data.</source>
<translation>{name} içindeki {value:g} Vs30 değeri {low:g}–{high:g} aralığının dışında. Vs30 değerini m/s cinsinden verin; eksik değerleri NULL veya 'veri yok' olarak işaretleyin.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>The map is for rock (Vs30 {vs30:g} m/s) at {share:.0%} of the sites, and soil shakes more. Give Vs30 as a raster or as points, or set the default Vs30.</source>
<translation>Harita, sahaların {share:.0%} kadarında kaya (Vs30 {vs30:g} m/s) içindir; zemin daha çok sarsılır. Vs30'u raster ya da nokta olarak verin veya varsayılan Vs30'u belirleyin.</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 from {sources}</source>
<translation>Vs30 kaynağı: {sources}</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 from {sources}; {share:.0%} is for rock, Vs30 {vs30:g} m/s</source>
<translation>Vs30 kaynağı: {sources}; {share:.0%} kadarı kaya içindir, Vs30 {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 from {sources}; {share:.0%} is for Vs30 {vs30:g} m/s</source>
<translation>Vs30 kaynağı: {sources}; {share:.0%} kadarı Vs30 {vs30:g} m/s içindir</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>For rock: Vs30 is {vs30:g} m/s everywhere</source>
<translation>Kaya için: Vs30 her yerde {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/ground.py" />
<source>Vs30 is {vs30:g} m/s everywhere</source>
<translation>Vs30 her yerde {vs30:g} m/s</translation>
</message>
<message>
<location filename="../core/shaking/intensity.py" />
<source>No relation links intensity to {measure}. Use one of: {offered}.</source>
<translation>Şiddeti {measure} ile ilişkilendiren bir bağıntı yok. Şunlardan birini kullanın: {offered}.</translation>
</message>
<message>
<location filename="../core/shaking/isolines.py" />
<source>{name}, contours</source>
<translation>{name}, eş değer eğrileri</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>Your medians</source>
<translation>Medyanlarınız</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>The raster {layer} has no band for {measure}. It needs one band per measure, named after them or in this order: {measures}.</source>
<translation>{layer} rasterında {measure} için bant yok. Her şiddet ölçüsü için, ölçünün adını taşıyan veya şu sırada olan birer bant gerekir: {measures}.</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>Your own model gives no {term} for {measure}. Give a field '{field}' or a raster that covers the sites; tau and phi may also be numbers.</source>
<translation>Kendi modeliniz {measure} için {term} vermiyor. Bir '{field}' alanı veya sahaları kapsayan bir raster verin; tau ve phi sayı olarak da verilebilir.</translation>
</message>
<message>
<location filename="../core/shaking/named_models.py" />
<source>Your {term} for {measure} has values of zero or less. Give medians in the measure's unit, not as logarithms, and deviations of ln.</source>
<translation>{measure} için verdiğiniz {term} sıfır veya negatif değerler içeriyor. Medyanları logaritma olarak değil ölçünün biriminde, sapmaları ise ln cinsinden verin.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Left out {count} {count:station|stations} far from what the others predict: {names}. Check the gain, the unit and whether the record is whole.</source>
<translation>Diğerlerinin öngördüğünden uzak {count} istasyon dışarıda bırakıldı: {names}. Kazancı, birimi ve kaydın tam olup olmadığını denetleyin.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Gave little weight to {count} {count:station|stations} far from what the others predict: {names}. Check the record and the Vs30.</source>
<translation>Diğerlerinin öngördüğünden uzak {count} istasyona düşük ağırlık verildi: {names}. Kaydı ve Vs30'u denetleyin.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Kept {count} unusually strong {count:record|records} near the source: {names}. The map follows {count:it|them}, so remove any that you know to be wrong.</source>
<translation>Kaynağa yakın, olağandışı güçlü {count} kayıt korundu: {names}. Harita bunları izler; yanlış olduğunu bildiklerinizi çıkarın.</translation>
</message>
<message>
<location filename="../core/shaking/outliers.py" />
<source>Used {count} {count:station|stations} far from what the others predict: {names}. Check {count:it|them}, or choose to leave outliers out.</source>
<translation>Diğerlerinin öngördüğünden uzak {count} istasyon kullanıldı: {names}. Bunları denetleyin ya da aykırı değerleri dışarıda bırakmayı seçin.</translation>
</message>
<message>
<location filename="../core/shaking/placement.py" />
<source>The coordinates look swapped: the layer {layer} lies {distance:,.0f} km from the rupture, and would lie beside it with longitude and latitude exchanged. Exchange them in that layer, or in the rupture.</source>
<translation>Koordinatlar yer değiştirmiş görünüyor: {layer} katmanı kırılmadan {distance:,.0f} km uzakta; boylam ile enlem değiştirilse yanında olurdu. Bunları o katmanda ya da kırılmada değiştirin.</translation>
</message>
<message>
<location filename="../core/shaking/placement.py" />
<source>The layer {layer} lies {distance:,.0f} km from the rupture. Check that they belong together, and the signs of their coordinates.</source>
<translation>{layer} katmanı kırılmadan {distance:,.0f} km uzakta. Birbirlerine ait olduklarını ve koordinatların işaretlerini denetleyin.</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>Felt reports, as PGA</source>
<translation>Hissedilme bildirimleri, PGA olarak</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>The ground is that of your own medians</source>
<translation>Zemin, kendi medyanlarınızın zeminidir</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>No site has a median, tau and phi for every measure. Add them.</source>
<translation>Hiçbir sahada tüm şiddet ölçüleri için medyan, tau ve phi yok. Bunları ekleyin.</translation>
</message>
<message>
<location filename="../core/shaking/priors.py" />
<source>Left out {count:,} {count:site that lacks|sites that lack} a median, tau or phi.</source>
<translation>Medyanı, tau ya da phi değeri olmayan {count:,} saha dışarıda bırakıldı.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Recorded {measures} informs the other measures.</source>
<translation>Kaydedilen {measures} değerleri diğer şiddet ölçülerine de bilgi sağlar.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Left out {count} {count:station|stations} beyond {limit:g} km.</source>
<translation>{limit:g} km ötesindeki {count} istasyon dışarıda bırakıldı.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{layer} has no stations to use. Check the selection, the filter and the largest distance; for a scenario, leave the stations empty.</source>
<translation>{layer} katmanında kullanılabilir istasyon yok. Seçimi, filtreyi ve en büyük uzaklığı kontrol edin; senaryo için istasyonları boş bırakın.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{layer} has no values in a field named {fields}. Make the layer with 'Import stations', or rename its fields.</source>
<translation>{layer} katmanında {fields} adlı bir alanda değer yok. Katmanı 'İstasyonları içe aktar' ile oluşturun veya alanlarını yeniden adlandırın.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Stations at one place disagree more than threefold: {names}. Remove any record that is broken, or from a structure.</source>
<translation>Aynı yerdeki istasyonlar üç kattan fazla farklı: {names}. Bozuk ya da bir yapıdan alınmış kayıtları çıkarın.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{layer} holds several earthquakes: {events}. Select or filter the stations of one.</source>
<translation>{layer} birden çok deprem içeriyor: {events}. Yalnızca birinin istasyonlarını seçin veya filtreleyin.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Left out {measure} of zero or less: {rows}.</source>
<translation>Sıfır veya negatif {measure} değerleri dışarıda bırakıldı: {rows}.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>{measure}: recorded at {count} {count:station|stations}.</source>
<translation>{measure}: {count} istasyonda kaydedildi.</translation>
</message>
<message>
<location filename="../core/shaking/recorded.py" />
<source>Recorded {measure} is typically {factor:.3g} times the model's. Check that it is in {unit} (%g gives 100 times, gal 981 times), and that the rupture is the stations' own.</source>
<translation>Kaydedilen {measure}, tipik olarak model değerinin {factor:.3g} katı. Biriminin {unit} olduğunu (%g 100 kat, gal 981 kat verir) ve kırılmanın bu kayıtların depremine ait olduğunu kontrol edin.</translation>
</message>
<message>
<location filename="../core/shaking/regional.py" />
<source>The Vs30 range is {range:.1f} km, from {name}.</source>
<translation>Vs30 etki mesafesi {range:.1f} km (kaynak: {name}).</translation>
</message>
<message>
<location filename="../core/shaking/residual_terms.py" />
<source>{measure}: event term {term:.3f} ± {sd:.3f}.</source>
<translation>{measure}: deprem terimi {term:.3f} ± {sd:.3f}.</translation>
</message>
<message>
<location filename="../core/shaking/residual_terms.py" />
<source>The distance correction needs three stations at different distances. Add some.</source>
<translation>Uzaklık düzeltmesi için farklı uzaklıklarda üç istasyon gerekir. İstasyon ekleyin.</translation>
</message>
<message>
<location filename="../core/shaking/shared_places.py" />
<source>{count} stations share {places} {places:place|places}, and were merged there.</source>
<translation>{count} istasyon {places} yeri paylaşıyor ve orada birleştirildi.</translation>
</message>
<message>
<location filename="../core/shaking/shared_places.py" />
<source>The felt reports were averaged in squares of {size:g} km.</source>
<translation>Hissedilme bildirimlerinin {size:g} km'lik karelerde ortalaması alındı.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Your own medians, tau and phi</source>
<translation>Kendi medyan, tau ve phi değerleriniz</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Scenario: no stations</source>
<translation>Senaryo: istasyon yok</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Conditioned on {count:,} {count:station|stations}</source>
<translation>{count:,} istasyona koşullu</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Conditioned on {count:,} felt {count:report|reports}</source>
<translation>{count:,} hissedilme bildirimine koşullu</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Conditioned on {count:,} {count:station|stations} and {felt:,} felt {felt:report|reports}</source>
<translation>{count:,} istasyona ve {felt:,} hissedilme bildirimine koşullu</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>{count} {count:other|others}: {weight:.0%}</source>
<translation>diğer {count} model: {weight:.0%}</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Du &amp; Wang (2012), adjusted by the stations</source>
<translation>Du &amp; Wang (2012), istasyonlarla ayarlanmış</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>{name}; {measure} has a range of {range:.3g} km and a nugget of {nugget:.0%}</source>
<translation>{name}; {measure} için etki mesafesi {range:.3g} km, külçe etkisi {nugget:.0%}</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>{text}, over a regional field</source>
<translation>{text}, bölgesel bir alan üzerinde</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Ground-motion models: {models}.</source>
<translation>Yer hareketi modelleri: {models}.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Intensity and PGA are linked by {citation}.</source>
<translation>Şiddet ile PGA arasındaki bağıntı: {citation}.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>Correlation: {name}.</source>
<translation>Korelasyon: {name}.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>The nearest station is {distance:.0f} km away, so near the source the result rests mostly on the ground-motion model.</source>
<translation>En yakın istasyon {distance:.0f} km uzakta; kaynağa yakın yerlerde sonuç çoğunlukla yer hareketi modeline dayanır.</translation>
</message>
<message>
<location filename="../core/shaking/summary.py" />
<source>The nearest station is {distance:.0f} km away. With a named model and a fixed correlation, the model's misfit out there is carried to the source, where the result may be ten times off. Choose the automatic model or correlation.</source>
<translation>En yakın istasyon {distance:.0f} km uzakta. Adı verilen bir model ve sabit bir korelasyonla, modelin o uzaklıktaki hatası kaynağa taşınır ve sonuç orada on kat yanlış olabilir. Otomatik modeli ya da korelasyonu seçin.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>SURFACE holds only borehole records. Exchange the two folders.</source>
<translation>SURFACE yalnızca kuyu kayıtları içeriyor. İki klasörün yerini değiştirin.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The other sensor has no record for: {names}.</source>
<translation>Diğer sensörün şunlar için kaydı yok: {names}.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>No earthquake has a usable record at both sensors. Each needs its own folder, and the same station code and time; or, without these, the same file name.</source>
<translation>Hiçbir depremin iki sensörde de kullanılabilir kaydı yok. Her sensörün ayrı klasörü, aynı istasyon kodu ve zamanı; bunlar yoksa aynı dosya adı olmalıdır.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>BOREHOLE holds several sensors. Check in the log that the right one was used.</source>
<translation>BOREHOLE birden çok sensör içeriyor. Doğrusunun kullanıldığını günlükten kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>Records without a time are taken to start together. Check that they do.</source>
<translation>Zamanı olmayan kayıtların birlikte başladığı kabul edilir. Bunu kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The two sensors share under 5 s of it.</source>
<translation>İki sensörün ortak süresi 5 s'den az.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The surface and borehole records are the same.</source>
<translation>Yüzey ve kuyu kayıtları aynı.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>Only one sensor's files state their units. Give the others' (UNITS).</source>
<translation>Yalnızca bir sensörün dosyaları birim belirtiyor. Diğerlerininkini verin (UNITS).</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>One sensor shows no motion while the other records.</source>
<translation>Bir sensör kayıt alırken diğeri hiç hareket göstermiyor.</translation>
</message>
<message>
<location filename="../core/site/downhole/pairs.py" />
<source>The two sensors' components point in different directions.</source>
<translation>İki sensörün bileşenleri farklı yönlerde.</translation>
</message>
<message>
<location filename="../core/site/equivalent_linear.py" />
<source>Merge thin layers.</source>
<translation>İnce tabakaları birleştirin.</translation>
</message>
<message>
<location filename="../core/site/noise_array/analysis.py" />
<source>An array needs three working stations at different places. Check the recordings and the coordinates.</source>
<translation>Bir dizilim için farklı yerlerde çalışan üç istasyon gerekir. Kayıtları ve koordinatları kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>It is dead, or did not record at the same time as the others.</source>
<translation>Çalışmıyor veya diğerleriyle aynı anda kayıt almamış.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>It shares no signal with the others. Check its sensor and its clock.</source>
<translation>Diğerleriyle ortak sinyali yok. Sensörünü ve saatini kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>Its coordinates seem exchanged with another station's. Check them.</source>
<translation>Koordinatları başka bir istasyonunkiyle karışmış görünüyor. Kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>Its polarity is reversed.</source>
<translation>Polaritesi ters.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>Its clock seems {delay:.2f} s off. Check its timing.</source>
<translation>Saati {delay:.2f} s kaymış görünüyor. Zamanlamasını kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/noise_array/faults.py" />
<source>It seems to stand about {distance:.0f} m from its position. Check its coordinates.</source>
<translation>Konumundan yaklaşık {distance:.0f} m uzakta görünüyor. Koordinatlarını kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/noise_array/spectra.py" />
<source>The sampling rate is too low for windows of this length (WINDOW_S).</source>
<translation>Örnekleme hızı bu uzunluktaki pencereler için çok düşük (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/site/noise_array/spectra.py" />
<source>The stations recorded together for under {seconds:g} s. Check their clocks, keep each array in a folder of its own, or shorten the windows (WINDOW_S).</source>
<translation>İstasyonlar birlikte {seconds:g} s'den az kayıt almış. Saatlerini kontrol edin, her dizilimi ayrı klasörde tutun veya pencereleri kısaltın (WINDOW_S).</translation>
</message>
<message>
<location filename="../core/site/surface_waves/inversion.py" />
<source>No layered ground gives this curve. Check its columns and units.</source>
<translation>Hiçbir tabakalı zemin bu eğriyi vermez. Sütunlarını ve birimlerini kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>far from all other sites</source>
<translation>diğer tüm sahalardan uzak</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{f0:.3g} Hz among neighbours of {usual:.2g} Hz</source>
<translation>{usual:.2g} Hz değerli komşular arasında {f0:.3g} Hz</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>rock among neighbours of {usual:.2g} Hz</source>
<translation>{usual:.2g} Hz değerli komşular arasında kaya</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>A0 {a0:.3g} among neighbours of {usual:.2g}</source>
<translation>{usual:.2g} değerli komşular arasında A0 {a0:.3g}</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Every site with a peak is unreliable. Check the curves, or include such sites.</source>
<translation>Piki olan sahaların hiçbiri güvenilir değil. Eğrileri kontrol edin veya bu tür sahaları dahil edin.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Your decisions are followed at: {names}.</source>
<translation>Kararlarınız şu sahalarda uygulanıyor: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} {count:site counts|sites count} as rock: {names}.</source>
<translation>{count} saha kaya sayılıyor: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} weak or unproven {count:peak counts|peaks count} with a wider error: {names}.</source>
<translation>Zayıf veya doğrulanamayan {count} pik daha geniş bir hatayla sayılıyor: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Left out {count} {count:site|sites} without an f0: {names}.</source>
<translation>f0 değeri olmayan {count} saha dışarıda bırakıldı: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>An earlier version took these sites for rock, as it did with weak peaks and wrong gains: {names}. Run H/V again with this layer as the sites, or review them.</source>
<translation>Önceki bir sürüm, zayıf piklerde ve yanlış kazançlarda yaptığı gibi bu sahaları kaya saydı: {names}. Bu katmanı sahalar olarak verip H/V'yi yeniden çalıştırın veya sahaları inceleyin.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} unreliable {count:site is|sites are} included: {names}.</source>
<translation>Güvenilir olmayan {count} saha dahil edildi: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Left out {count} unreliable {count:site|sites}: {names}.</source>
<translation>Güvenilir olmayan {count} saha dışarıda bırakıldı: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>{count} suspect {count:site is|sites are} included: {names}.</source>
<translation>{count} şüpheli saha dahil edildi: {names}.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Left out {count} suspect {count:site|sites}: {names}. Correct them, confirm them in the review panel, or include them (INCLUDE_UNRELIABLE).</source>
<translation>{count} şüpheli saha dışarıda bırakıldı: {names}. Bunları düzeltin, inceleme panelinde onaylayın veya dahil edin (INCLUDE_UNRELIABLE).</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>No cell is within {reach:g} m of a site. Check the extent and cells.</source>
<translation>Bir sahaya en çok {reach:g} m uzaklıkta hiçbir hücre yok. Yayılımı ve hücreleri kontrol edin.</translation>
</message>
<message>
<location filename="../core/site/survey.py" />
<source>Cells over {reach:g} m from every site are left blank.</source>
<translation>En yakın sahaya uzaklığı {reach:g} m üzerinde olan hücreler boş bırakıldı.</translation>
</message>
<message>
<location filename="../core/site/thickness.py" />
<source>A law needs at least {count} boreholes with a depth and different f0. Add boreholes, or choose a published law.</source>
<translation>Bir bağıntı için derinliği bilinen ve f0 değerleri farklı en az {count} sondaj gerekir. Sondaj ekleyin veya yayımlanmış bir bağıntı seçin.</translation>
</message>
<message>
<location filename="../core/site/thickness.py" />
<source>The boreholes give no usable law: the exponent would be {b:.2f}, where about -1.4 is usual. Check that the field holds depths, not elevations, or choose a published law.</source>
<translation>Sondajlar kullanılabilir bir bağıntı vermiyor: üs {b:.2f} çıkıyor, oysa olağan değer yaklaşık -1.4. Alanın kot değil derinlik içerdiğini kontrol edin veya yayımlanmış bir bağıntı seçin.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>{share:.0%} of the ground in {layer} lies over 10 m below sea level, and is taken as dry land. If it is sea floor, give the coast as a mask.</source>
<translation>{layer} içindeki arazinin {share:.0%} kadarı deniz seviyesinin 10 m'den fazla altında ve kara kabul edildi. Deniz tabanıysa kıyıyı maske olarak verin.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>The DEM {layer} is too small: Vs30 follows the slope over 2 km. Give a DEM that reaches 2 km beyond the map.</source>
<translation>{layer} DEM'i çok küçük: Vs30, 2 km üzerindeki eğimi izler. Haritanın 2 km ötesine uzanan bir DEM verin.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>The cells of {layer} are coarser than 30 arcseconds (about 1 km), so its slopes and the Vs30 from them are too low. Use a finer DEM.</source>
<translation>{layer} hücreleri 30 yay saniyesinden (yaklaşık 1 km) büyük; eğimler ve bunlardan bulunan Vs30 fazla düşük çıkar. Daha ince bir DEM kullanın.</translation>
</message>
<message>
<location filename="../core/site/vs30_slope.py" />
<source>Give a smaller extent.</source>
<translation>Daha küçük bir yayılım verin.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>Cannot write {path}: {cause}. Check that the disk has room, that you may write to the folder and that no program has the file open. Earlier outputs are unchanged.</source>
<translation>{path} yazılamıyor: {cause}. Diskte yer olduğunu, klasöre yazma izniniz bulunduğunu ve dosyanın başka bir programda açık olmadığını kontrol edin. Önceki çıktılar değişmedi.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>{path} would be replaced, and it is no earlier output. Move it, or choose another folder.</source>
<translation>{path} üzerine yazılırdı, oysa önceki bir çıktı değil. Dosyayı taşıyın veya başka bir klasör seçin.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>This run's results are kept in {folder}.</source>
<translation>Bu çalıştırmanın sonuçları {folder} içinde saklandı.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>Another program has locked the outputs. An earlier file is kept as {path}: move it back, with any others there.</source>
<translation>Başka bir program çıktıları kilitledi. Önceki bir dosya şurada saklandı: {path}. Onu, oradaki diğer dosyalarla birlikte yerine geri taşıyın.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>{path} is a folder. Give a file name.</source>
<translation>{path} bir klasör. Bir dosya adı verin.</translation>
</message>
<message>
<location filename="../core/staging.py" />
<source>Two outputs are both named {path}. Give each its own file.</source>
<translation>İki çıktının adı da {path}. Her birine ayrı bir dosya verin.</translation>
</message>
<message>
<location filename="../core/text/columns.py" />
<source>{name} has no rows of numbers.</source>
<translation>{name} dosyasında sayı içeren satır yok.</translation>
</message>
<message>
<location filename="../core/text/columns.py" />
<source>{name}, line {line}: expected {count} numbers. Correct the line, or export the file again.</source>
<translation>{name}, satır {line}: {count} sayı bekleniyordu. Satırı düzeltin veya dosyayı yeniden dışa aktarın.</translation>
</message>
<message>
<location filename="../core/text/coordinates.py" />
<source>{where}: '{text}' is not a coordinate. Write it as -29.054 or 29°03'15"W.</source>
<translation>{where}: '{text}' bir koordinat değil. -29.054 veya 29°03'15"W biçiminde yazın.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>Cannot read {path}: {cause}. Check the path.</source>
<translation>{path} okunamıyor: {cause}. Yolu kontrol edin.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>{name} is not a text file. Export it as text or CSV.</source>
<translation>{name} bir metin dosyası değil. Metin veya CSV olarak dışa aktarın.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>{name} is empty. Choose another file.</source>
<translation>{name} boş. Başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../core/text/encodings.py" />
<source>{name} is not UTF-8 and was read as Windows-1254. If names look wrong, save it as UTF-8.</source>
<translation>{name} UTF-8 olmadığından Windows-1254 olarak okundu. Adlar bozuk görünüyorsa dosyayı UTF-8 olarak kaydedin.</translation>
</message>
<message>
<location filename="../core/text/layout.py" />
<source>{name}: another table starts in row {row}, with other column names. Give each table its own file or sheet.</source>
<translation>{name}: {row}. satırda sütun adları farklı başka bir tablo başlıyor. Her tabloyu ayrı bir dosyaya veya sayfaya koyun.</translation>
</message>
<message>
<location filename="../core/text/layout.py" />
<source>{name} needs a row of column names, with rows of values below it.</source>
<translation>{name} dosyasında sütun adlarından oluşan bir satır ve altında değer satırları bulunmalıdır.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is ambiguous; it was read as a decimal number, since the other values have a decimal comma.</source>
<translation>{where}: '{text}' iki anlama gelebilir; diğer değerlerde ondalık virgül kullanıldığından ondalık sayı olarak okundu.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is ambiguous; it was read as {value:g}, which fits the other numbers.</source>
<translation>{where}: '{text}' belirsiz; öteki sayılara uyan {value:g} olarak okundu.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is ambiguous: it may be a decimal or a thousands separator. Write numbers with one kind of decimal mark and no thousands separator.</source>
<translation>{where}: '{text}' iki anlama gelebilir: işaret ondalık ayırıcı da binlik ayırıcı da olabilir. Sayıları tek tür ondalık ayırıcıyla ve binlik ayırıcı olmadan yazın.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: the formula '{text}' was never calculated. Open the table in a spreadsheet program, recalculate it and save it.</source>
<translation>{where}: '{text}' formülü hiç hesaplanmamış. Tabloyu bir hesap tablosu programında açın, yeniden hesaplayın ve kaydedin.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is not a number. Correct it, or leave it empty.</source>
<translation>{where}: '{text}' bir sayı değil. Düzeltin veya boş bırakın.</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is not a list of numbers such as 0.3, 1.</source>
<translation>{where}: '{text}' bir sayı listesi değil (örnek: 0.3, 1).</translation>
</message>
<message>
<location filename="../core/text/numbers.py" />
<source>{where}: '{text}' is neither true nor false. Write 1 or 0.</source>
<translation>{where}: '{text}' bir doğru/yanlış değeri değil. 1 veya 0 yazın.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>lines {ids}</source>
<translation>satırlar {ids}</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}, line {line}: there are more values than column names. Put text that contains the separator in quotes, or save the table with semicolons.</source>
<translation>{name}, satır {line}: sütun adından daha çok değer var. Ayırıcı içeren metni tırnak içine alın veya tabloyu noktalı virgülle ayırarak kaydedin.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}, line {line}: a value is missing, and spaces do not show which. Write n/a in its place, or save the table as CSV.</source>
<translation>{name}, satır {line}: bir değer eksik ve hangisi olduğu boşluklardan anlaşılmıyor. Yerine n/a yazın veya tabloyu CSV olarak kaydedin.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}: {count:line|lines} {lines} {count:ends|end} early, so the last values count as missing.</source>
<translation>{name}: şu satırlar erken bitiyor: {lines}. Son değerler eksik sayıldı.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name}: {labels} {count:is|are} passed over as a total or a statistic. Rename any that is a site.</source>
<translation>{name}: {labels} toplam veya istatistik sayılarak atlandı. Saha olanları yeniden adlandırın.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name} has tables side by side, and only the first is read. Put the others below it.</source>
<translation>{name} yan yana tablolar içeriyor ve yalnızca ilki okundu. Diğerlerini onun altına koyun.</translation>
</message>
<message>
<location filename="../core/text/tables.py" />
<source>{name} is not a valid table ({cause}). Check its quotes.</source>
<translation>{name} geçerli bir tablo değil ({cause}). Tırnak işaretlerini kontrol edin.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/models.py" />
<source>Istanbul (Harmandar)</source>
<translation>İstanbul (Harmandar)</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/models.py" />
<source>Harichandran-Vanmarcke</source>
<translation>Harichandran-Vanmarcke</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/models.py" />
<source>Luco-Wong</source>
<translation>Luco-Wong</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>{station} is left out: its record misses the window.</source>
<translation>{station} dışarıda bırakıldı: kaydı pencereyi kapsamıyor.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>No two stations share a component within the largest distance (MAX_DISTANCE_M).</source>
<translation>En büyük uzaklık (MAX_DISTANCE_M) içinde ortak bileşeni olan iki istasyon yok.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>Sampling rates differ ({rates} Hz), so all records are resampled to {rate:g} Hz.</source>
<translation>Örnekleme frekansları farklı olduğundan ({rates} Hz) tüm kayıtlar {rate:g} Hz ile yeniden örneklendi.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>These records have no start time: {names}. They are aligned by their shape, and their delays count from each file's first sample.</source>
<translation>Şu kayıtların başlangıç zamanı yok: {names}. Bunlar dalga biçimlerine göre hizalandı; gecikmeleri her dosyanın ilk örneğinden itibaren ölçülür.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>The window ends at {end:g} s, but the record of {station} lasts {duration:g} s.</source>
<translation>Pencere {end:g} s anında bitiyor, ancak {station} kaydı {duration:g} s sürüyor.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>A window of {length:.3g} s resolves none of the chosen frequencies. Lengthen it, smooth over fewer points, or change FMIN_HZ and FMAX_HZ.</source>
<translation>{length:.3g} s uzunluğundaki pencere, seçilen frekansların hiçbirini çözemiyor. Pencereyi uzatın, daha az noktayla yumuşatın veya FMIN_HZ ve FMAX_HZ değerlerini değiştirin.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>The clocks of {first} and {second} disagree with their records, so these are aligned by their shape.</source>
<translation>{first} ve {second} istasyonlarının saatleri kayıtlarıyla uyuşmadığından kayıtlar dalga biçimlerine göre hizalandı.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>{station} peaks at {ratio:.2g} times its neighbours. Check its channels.</source>
<translation>{station} istasyonunun en büyük değeri komşularınınkinin {ratio:.2g} katı. Kanallarını kontrol edin.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>Radial and transverse need the epicentre (EPICENTRE).</source>
<translation>Radyal ve teğetsel bileşenler için dış merkez gerekir (EPICENTRE).</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>The records give no east or north, and are compared as recorded.</source>
<translation>Kayıtlarda doğu veya kuzey yönü belirtilmemiş; kaydedildikleri gibi karşılaştırıldı.</translation>
</message>
<message>
<location filename="../core/waveforms/coherency/pairs.py" />
<source>These stations give none of the components: {names}.</source>
<translation>Şu istasyonlarda bileşenlerin hiçbiri yok: {names}.</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>East</source>
<translation>Doğu</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>North</source>
<translation>Kuzey</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>Radial</source>
<translation>Radyal</translation>
</message>
<message>
<location filename="../core/waveforms/components.py" />
<source>Transverse</source>
<translation>Teğetsel</translation>
</message>
<message>
<location filename="../core/waveforms/motions/conditional.py" />
<source>Cut the record to the earthquake, or use fewer supports.</source>
<translation>Kaydı yalnızca deprem kalacak şekilde kesin veya daha az mesnet kullanın.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/conditional.py" />
<source>To hold all the shaking, the motions begin {before:g} s before the reference and end {after:g} s after it.</source>
<translation>Sarsıntının tamamını içermeleri için hareketler referans kayıttan {before:g} s önce başlar ve {after:g} s sonra biter.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/matching.py" />
<source>The reference was scaled by {scale:.3g} and matched from {low:g} to {high:g} s. It is within {misfit:.1%} of the target.</source>
<translation>Referans kayıt {scale:.3g} çarpanıyla ölçeklendi ve {low:g}–{high:g} s aralığında eşleştirildi. Hedeften farkı en çok {misfit:.1%}.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/matching.py" />
<source>The match is off by up to {misfit:.0%}. Narrow the periods, smooth the target, or take a record whose spectrum is more like it.</source>
<translation>Eşleştirme hatası {misfit:.0%} düzeyine çıkıyor. Periyot aralığını daraltın, hedefi yumuşatın veya spektrumu hedefe daha yakın bir kayıt seçin.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/matching.py" />
<source>The target is {scale:.3g} times the reference. Check its units, or take a record of more similar strength.</source>
<translation>Hedef, referans kaydın {scale:.3g} katı. Birimlerini kontrol edin veya genliği daha yakın bir kayıt seçin.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/mixing.py" />
<source>No motions can follow this model exactly on these supports. Their coherency differs from it by up to {change:.2f}.</source>
<translation>Bu mesnetlerde hiçbir hareket takımı bu modele tam uyamaz. Hareketlerin koheransı modelden en çok {change:.2f} sapıyor.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/supports.py" />
<source>Widen the spacing, or take the structure in parts.</source>
<translation>Aralığı genişletin veya yapıyı bölümler hâlinde ele alın.</translation>
</message>
<message>
<location filename="../core/waveforms/motions/supports.py" />
<source>supports</source>
<translation>mesnet</translation>
</message>
<message>
<location filename="../core/waveforms/processing.py" />
<source>{name} holds no frequency above {nyquist:g} Hz. Set the filter below that.</source>
<translation>{name}, {nyquist:g} Hz üzerinde frekans içermiyor. Filtreyi bunun altına ayarlayın.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>It is sampled at {rate:.3g} Hz, too slowly to hold strong motion. Get the channels of {full} Hz or more.</source>
<translation>{rate:.3g} Hz ile örneklenmiş; kuvvetli yer hareketi için çok düşük. En az {full} Hz olan kanalları edinin.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>Only one horizontal component was used.</source>
<translation>Yalnızca bir yatay bileşen kullanıldı.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>One component is over ten times the other. Check the sensor.</source>
<translation>Bir bileşen diğerinin on katından büyük. Sensörü kontrol edin.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>{name} does not state its units. Choose them (UNITS); for a folder of counts, add the StationXML, SeisComP or dataless SEED file.</source>
<translation>{name} birimini belirtmiyor. Birimi seçin (UNITS); kayıtlar sayım (count) cinsindense klasöre StationXML, SeisComP veya dataless SEED dosyasını ekleyin.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>{name} would peak at {peak:.3g} g. Its samples are probably cm/s² or counts: check the units.</source>
<translation>{name} kaydının en büyük değeri {peak:.3g} g çıkıyor. Örnekler büyük olasılıkla cm/s² veya sayım (count) cinsinden: birimi kontrol edin.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>It is sampled at only {rate:.3g} Hz, so PGA may be too low.</source>
<translation>Yalnızca {rate:.3g} Hz ile örneklenmiş; PGA düşük çıkabilir.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>The sensor is at the base of a building or structure, not in the free field.</source>
<translation>Sensör serbest alanda değil, bir binanın veya yapının tabanında.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>The sensor is in a building, structure or array, and may not be on the ground.</source>
<translation>Sensör bir binada, yapıda veya dizilimde; zeminde olmayabilir.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>{name} peaks at {peak:.4g} g, but its header says {stated:.4g} g.</source>
<translation>{name} kaydının en büyük değeri {peak:.4g} g, ancak başlığında {stated:.4g} g yazıyor.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>The record seems to hold later shocks, which add to CAV and duration.</source>
<translation>Kayıt sonraki sarsıntıları da içeriyor gibi; bunlar CAV'yi ve süreyi artırır.</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>Velocity drifts, so PGV is doubtful. Set a low cut (LOW_CUT_HZ).</source>
<translation>Hızda kayma olduğundan PGV şüpheli. Alçak kesen filtre uygulayın (LOW_CUT_HZ).</translation>
</message>
<message>
<location filename="../core/waveforms/station_measures.py" />
<source>RotD50 needs two components at right angles.</source>
<translation>RotD50 için birbirine dik iki bileşen gerekir.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Its horizontal components cover different times.</source>
<translation>Yatay bileşenleri farklı zaman aralıklarını kapsıyor.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>It is a structure or an array, and its files do not say which sensor is on the ground. Keep only that sensor's.</source>
<translation>Bu bir yapı veya dizilim ve dosyaları hangi sensörün zeminde olduğunu belirtmiyor. Yalnızca o sensörün dosyalarını bırakın.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>It has no horizontal component at the surface.</source>
<translation>Yüzeyde yatay bileşeni yok.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Its sensors are on a structure, above the ground.</source>
<translation>Sensörleri bir yapının üzerinde, zeminden yukarıda.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Its sensors differ in their peaks, and the files do not say which is on the ground. The first is used: see the log.</source>
<translation>Sensörlerinin tepe değerleri farklı ve dosyalar hangisinin zeminde olduğunu belirtmiyor. İlki kullanıldı: günlüğe bakın.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>{station}: used {used}. Passed over: {others}.</source>
<translation>{station}: kullanılan {used}. Atlanan: {others}.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>borehole</source>
<translation>kuyu içi</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>corrected</source>
<translation>düzeltilmiş</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>uncorrected</source>
<translation>düzeltilmemiş</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Component '{component}' has a gap or comes more than once, in {files}. Keep one unbroken record.</source>
<translation>'{component}' bileşeni boşluk içeriyor veya birden çok kez geçiyor ({files}). Kesintisiz tek bir kayıt bırakın.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>It has more than two channels that are not known to be vertical, in {files}. Keep the two horizontals of one sensor.</source>
<translation>Düşey olduğu bilinmeyen ikiden fazla kanalı var ({files}). Yalnızca bir sensörün iki yatay bileşenini bırakın.</translation>
</message>
<message>
<location filename="../core/waveforms/stations.py" />
<source>Dead channels: {names}.</source>
<translation>Çalışmayan kanallar: {names}.</translation>
</message>
<message>
<location filename="../processing_algs/algorithm.py" />
<source>Cancelled. No output was written.</source>
<translation>İptal edildi. Hiçbir çıktı yazılmadı.</translation>
</message>
<message>
<location filename="../processing_algs/algorithm.py" />
<source>There is not enough memory. Use larger cells or fewer points.</source>
<translation>Bellek yetersiz. Daha büyük hücreler veya daha az nokta kullanın.</translation>
</message>
<message>
<location filename="../processing_algs/choice_list.py" />
<source>[Not set]</source>
<translation>[Ayarlanmadı]</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>{name} is no known vector format. Use .gpkg.</source>
<translation>{name} bilinen bir vektör biçimi değil. .gpkg kullanın.</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>A shapefile shortens these field names: {fields}. Save as .gpkg to keep them.</source>
<translation>Shapefile şu alan adlarını kısaltır: {fields}. Korumak için .gpkg olarak kaydedin.</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>{path} holds several sheets or layers ({names}), which would be lost. Choose another file.</source>
<translation>{path} birden çok sayfa veya katman içeriyor ({names}); bunlar kaybolurdu. Başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../processing_algs/io/layer_writing.py" />
<source>{name} cannot hold the geometry. Save as .gpkg to keep it.</source>
<translation>{name} geometriyi tutamaz. Korumak için .gpkg olarak kaydedin.</translation>
</message>
<message>
<location filename="../processing_algs/io/map_tips.py" />
<source>Open the plot</source>
<translation>Grafiği aç</translation>
</message>
<message>
<location filename="../processing_algs/io/open_layers.py" />
<source>{name} would replace the layer '{layer}', which is being edited. Save the edits and stop editing, or choose another file.</source>
<translation>{name}, düzenlenmekte olan '{layer}' katmanının yerini alırdı. Değişiklikleri kaydedip düzenlemeyi bitirin veya başka bir dosya seçin.</translation>
</message>
<message>
<location filename="../processing_algs/io/reading.py" />
<source>The raster {layer} cannot be read. Export it as GeoTIFF.</source>
<translation>{layer} rasterı okunamıyor. GeoTIFF olarak dışa aktarın.</translation>
</message>
<message>
<location filename="../processing_algs/io/writing.py" />
<source>Cannot create the output {name}. Choose a file.</source>
<translation>{name} çıktısı oluşturulamıyor. Bir dosya seçin.</translation>
</message>
<message>
<location filename="../processing_algs/parameters.py" />
<source>Report: {title}</source>
<translation>Rapor: {title}</translation>
</message>
<message>
<location filename="../processing_algs/parameters.py" />
<source>All files</source>
<translation>Tüm dosyalar</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Cancelled.</source>
<translation>İptal edildi.</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Synthetic earthquake</source>
<translation>Sentetik deprem</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Synthetic H/V survey</source>
<translation>Sentetik H/V etüdü</translation>
</message>
<message>
<location filename="../plugin/example_data.py" />
<source>These files are synthetic. ShakeField generated them; nothing in them was measured.</source>
<translation>Bu dosyalar sentetiktir. ShakeField tarafından üretilmiştir; içlerindeki hiçbir değer ölçüm değildir.</translation>
</message>
<message>
<location filename="../plugin/installer/dependencies.py" />
<source>Cannot find QGIS's Python in {folder}.</source>
<translation>QGIS'in Python'u {folder} içinde bulunamıyor.</translation>
</message>
<message>
<location filename="../plugin/installer/dependencies.py" />
<source>QGIS's Python has no pip. Install your system's package python3-pip, and retry.</source>
<translation>QGIS'in Python'unda pip yok. Sisteminizin python3-pip paketini kurup yeniden deneyin.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Install dependencies</source>
<translation>Bağımlılıkları kur</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Install</source>
<translation>Kur</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Everything that ShakeField needs is installed.</source>
<translation>ShakeField'ın ihtiyaç duyduğu her şey kurulu.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Missing: {names}.

Install downloads them with pip, with the packages that they need, into {folder}. QGIS's own packages, such as NumPy and SciPy, stay as they are. To undo it, delete that folder.</source>
<translation>Eksik olanlar: {names}.

Kur düğmesi bunları, gerektirdikleri paketlerle birlikte pip ile {folder} klasörüne indirir. QGIS'in NumPy ve SciPy gibi kendi paketleri olduğu gibi kalır. Geri almak için bu klasörü silin.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Installing {name}…</source>
<translation>{name} kuruluyor…</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Could not install {names}. The log below says why.</source>
<translation>{names} kurulamadı. Nedeni aşağıdaki günlükte yazıyor.</translation>
</message>
<message>
<location filename="../plugin/layouts/algorithms.py" />
<source>The project has a new layout, {name}.</source>
<translation>Projeye yeni bir yerleşim eklendi: {name}.</translation>
</message>
<message>
<location filename="../plugin/layouts/algorithms.py" />
<source>Cannot open the layer given for {name}.</source>
<translation>{name} için verilen katman açılamıyor.</translation>
</message>
<message>
<location filename="../plugin/layouts/algorithms.py" />
<source>{name} has no CRS. Assign one.</source>
<translation>{name} katmanının KRS'si yok. Bir KRS atayın.</translation>
</message>
<message>
<location filename="../plugin/layouts/background.py" />
<source>Coasts and borders, in blue: Natural Earth.</source>
<translation>Kıyılar ve sınırlar, mavi: Natural Earth.</translation>
</message>
<message>
<location filename="../plugin/layouts/background.py" />
<source>Countries</source>
<translation>Ülkeler</translation>
</message>
<message>
<location filename="../plugin/layouts/export.py" />
<source>Let {name} end in .pdf or .png.</source>
<translation>{name} dosyasının uzantısı .pdf veya .png olmalıdır.</translation>
</message>
<message>
<location filename="../plugin/layouts/items.py" />
<source>N</source>
<translation>K</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Magnitude {magnitude}</source>
<translation>Büyüklük {magnitude}</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Shaking map of earthquake {code}</source>
<translation>{code} depreminin sarsıntı haritası</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Station, coloured by its record</source>
<translation>İstasyon, kaydına göre renklendirilmiş</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>H/V site, coloured by its f0</source>
<translation>H/V sahası, f0 değerine göre renklendirilmiş</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Microzonation map</source>
<translation>Mikrobölgeleme haritası</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Conditioned on the records</source>
<translation>Kayıtlara koşullandırılmış</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Scenario</source>
<translation>Senaryo</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Vs30 from a map, and {default} m/s where it has none.</source>
<translation>Vs30 bir haritadan; haritanın boş olduğu yerde {default} m/s.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Vs30 is {default} m/s everywhere.</source>
<translation>Vs30 her yerde {default} m/s alınmıştır.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Ground motion: {models}.</source>
<translation>Yer hareketi: {models}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Random seed: {seed}.</source>
<translation>Rastgele sayı tohumu: {seed}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>The resonance frequency f0 is that of the H/V peak, kriged as its logarithm.</source>
<translation>Rezonans frekansı f0, H/V pikinin frekansıdır; logaritması kriging ile kestirilmiştir.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Covariance: {model}.</source>
<translation>Kovaryans: {model}.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Places far from any site are blank.</source>
<translation>Tüm sahalardan uzak yerler boş bırakılmıştır.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>The zones are classes of the kriged map.</source>
<translation>Bölgeler, kriging haritasının sınıflarıdır.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>a local projection</source>
<translation>yerel bir projeksiyon</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>a local equidistant projection on WGS 84</source>
<translation>WGS 84 üzerinde yerel bir eşit uzaklıklı projeksiyon</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Cells of {size:.4g} {unit} in {crs}.</source>
<translation>{crs} sisteminde {size:.4g} {unit} boyutunda hücreler.</translation>
</message>
<message>
<location filename="../plugin/layouts/map_sheets.py" />
<source>Drawn with ShakeField {version}.</source>
<translation>ShakeField {version} ile çizilmiştir.</translation>
</message>
<message>
<location filename="../plugin/manual.py" />
<source>ShakeField help</source>
<translation>ShakeField yardımı</translation>
</message>
<message>
<location filename="../plugin/manual.py" />
<source>Back</source>
<translation>Geri</translation>
</message>
<message>
<location filename="../plugin/manual.py" />
<source>Contents</source>
<translation>İçindekiler</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Open a copy in the modeler…</source>
<translation>Bir kopyasını model tasarımcısında aç…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>The copy is in the toolbox, under Models &gt; ShakeField. Right-click it to edit it.</source>
<translation>Kopya araç kutusunda, Modeller &gt; ShakeField altındadır. Düzenlemek için sağ tıklayın.</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Map an earthquake…</source>
<translation>Bir depremi haritala…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Map an H/V survey…</source>
<translation>Bir H/V çalışmasını haritala…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Review an H/V survey</source>
<translation>Bir H/V çalışmasını gözden geçir</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Explore a variogram</source>
<translation>Bir variogramı incele</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Load the example project…</source>
<translation>Örnek projeyi yükle…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Install dependencies…</source>
<translation>Bağımlılıkları kur…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Help</source>
<translation>Yardım</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Where shall the example's folder be made?</source>
<translation>Örnek projenin klasörü nerede oluşturulsun?</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Generating the example…</source>
<translation>Örnek oluşturuluyor…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Cancel</source>
<translation>İptal</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>The example has an earthquake and, in a town, an H/V survey.</source>
<translation>Örnekte bir deprem ve bir kasabada H/V çalışması var.</translation>
</message>
<message>
<location filename="../plugin/models/building.py" />
<source>To change a step, right-click the model and open a copy in the modeler.</source>
<translation>Bir adımı değiştirmek için modele sağ tıklayıp bir kopyasını model tasarımcısında açın.</translation>
</message>
<message>
<location filename="../plugin/models/building.py" />
<source>Models</source>
<translation>Modeller</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Stations to shaking maps (Du &amp; Wang)</source>
<translation>İstasyonlardan sarsıntı haritalarına (Du &amp; Wang)</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Follows Du &amp; Wang (2012) step by step: the range of Vs30 at the stations, the ranges of PGA, Arias intensity and CAV that it predicts, and shaking maps with those ranges.

The stations need a field vs30, as from 'Import stations'.</source>
<translation>Du &amp; Wang (2012) çalışmasını adım adım izler: istasyonlardaki Vs30 etki mesafesi, bundan tahmin edilen PGA, Arias şiddeti ve CAV etki mesafeleri ve bu mesafelerle üretilen sarsıntı haritaları.

İstasyonlarda, 'İstasyonları içe aktar' çıktısındaki gibi bir vs30 alanı bulunmalıdır.</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>model, ShakeMap, Vs30, range</source>
<translation>model, ShakeMap, Vs30, range, etki mesafesi, sarsıntı haritası</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the Vs30 range</source>
<translation>Vs30 etki mesafesi raporu</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Medians</source>
<translation>Medyanlar</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the shaking map</source>
<translation>Sarsıntı haritası raporu</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Recordings to microzones</source>
<translation>Kayıtlardan mikrobölgelere</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Takes a folder of noise recordings through H/V and the f0 map to microzones of f0 and A0, with the default settings of each step.

Look at the H/V report before you trust the zones. To correct a peak, save the sites to a file, review them (Plugins &gt; ShakeField &gt; Review an H/V survey) and run again onto the same file.</source>
<translation>Bir gürültü kaydı klasörünü, her adımın varsayılan ayarlarıyla H/V ve f0 haritasından geçirerek f0 ve A0 mikrobölgelerine dönüştürür.

Bölgelere güvenmeden önce H/V raporuna bakın. Bir piki düzeltmek için noktaları bir dosyaya kaydedin, gözden geçirin (Eklentiler &gt; ShakeField &gt; Bir H/V çalışmasını gözden geçir) ve aynı dosyaya yeniden çalıştırın.</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>model, H/V, HVSR, microzonation</source>
<translation>model, H/V, HVSR, microzonation, mikrobölgeleme</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on H/V</source>
<translation>H/V raporu</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>f0 (Hz)</source>
<translation>f0 (Hz)</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Contours</source>
<translation>Eş değer eğrileri</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the f0 map</source>
<translation>f0 haritası raporu</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the zones</source>
<translation>Bölge raporu</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Scenario to loss</source>
<translation>Senaryodan kayba</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Defines an earthquake by its epicentre or its fault trace, maps its shaking, and finds the loss to a portfolio of assets.

The help of 'Portfolio loss' describes the vulnerability table.</source>
<translation>Bir depremi dış merkezi veya fay iziyle tanımlar, sarsıntısını haritalar ve bir varlık portföyünün kaybını bulur.

Hasar görebilirlik tablosu 'Portföy kaybı' aracının yardımında açıklanmıştır.</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>model, risk, damage, portfolio</source>
<translation>model, risk, damage, portfolio, hasar, kayıp, portföy</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Loss per asset</source>
<translation>Varlık başına kayıp</translation>
</message>
<message>
<location filename="../plugin/models/recipes.py" />
<source>Report on the loss</source>
<translation>Kayıp raporu</translation>
</message>
<message>
<location filename="../plugin/panels/review/map_tip.py" />
<source>The plot of an H/V site, as the address of a picture.</source>
<translation>Bir H/V sahasının grafiği, resim adresi olarak.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>H/V review</source>
<translation>H/V incelemesi</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Previous site (left arrow)</source>
<translation>Önceki saha (sol ok)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Next site (right arrow)</source>
<translation>Sonraki saha (sağ ok)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Confirm</source>
<translation>Onayla</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Keep this result and go on (Enter)</source>
<translation>Bu sonucu koru ve devam et (Enter)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>The site stands on rock (R)</source>
<translation>Saha kaya üzerinde (R)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Reject</source>
<translation>Reddet</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Leave the site off the map (X)</source>
<translation>Sahayı haritanın dışında bırak (X)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Automatic</source>
<translation>Otomatik</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Clear the site's decisions (A)</source>
<translation>Sahanın kararlarını temizle (A)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Undo</source>
<translation>Geri al</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Take back the last step (Ctrl+Z)</source>
<translation>Son adımı geri al (Ctrl+Z)</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Save</source>
<translation>Kaydet</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Save the decisions in the layer</source>
<translation>Kararları katmana kaydet</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Report…</source>
<translation>Rapor…</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Write the report and its table</source>
<translation>Raporu ve tablosunu yaz</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Find curves…</source>
<translation>Eğrileri bul…</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Choose the folder of .hv files</source>
<translation>.hv dosyalarının klasörünü seçin</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Open a layer of sites from the H/V algorithm.</source>
<translation>H/V algoritmasının ürettiği bir saha katmanını açın.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Click a peak, or drag across a band.</source>
<translation>Bir pike tıklayın veya bir bant boyunca sürükleyin.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>The layer holds no curve for this site.</source>
<translation>Katmanda bu saha için eğri yok.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Click a peak, or drag across a band. Click a window to drop or restore it.</source>
<translation>Bir pike tıklayın veya bir bant boyunca sürükleyin. Elemek veya geri almak için bir pencereye tıklayın.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Site {number} of {count}.</source>
<translation>Saha {number} / {count}.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Report</source>
<translation>Rapor</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Written: {report} and {table}.</source>
<translation>Yazıldı: {report} ve {table}.</translation>
</message>
<message>
<location filename="../plugin/panels/review/panel.py" />
<source>Writing the report…</source>
<translation>Rapor yazılıyor…</translation>
</message>
<message>
<location filename="../plugin/panels/review/review.py" />
<source>This site is no longer in the layer.</source>
<translation>Bu saha artık katmanda yok.</translation>
</message>
<message>
<location filename="../plugin/panels/review/review.py" />
<source>This layer cannot keep decisions. Export it as a GeoPackage, and review that.</source>
<translation>Bu katman kararları saklayamaz. GeoPackage olarak dışa aktarın ve onu inceleyin.</translation>
</message>
<message>
<location filename="../plugin/panels/review/review.py" />
<source>Review of {site}</source>
<translation>{site} incelemesi</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/controls.py" />
<source>Shape</source>
<translation>Şekil parametresi</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/controls.py" />
<source>Long axis (°)</source>
<translation>Uzun eksen (°)</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/controls.py" />
<source>Short / long</source>
<translation>Kısa / uzun</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/curve.py" />
<source>Semivariance by distance (km). Drag the squares.</source>
<translation>Uzaklığa (km) göre yarıvaryans. Kareleri sürükleyin.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Variogram</source>
<translation>Variogram</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Directions</source>
<translation>Yönler</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Fit</source>
<translation>Uydurma</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Fit the chosen model</source>
<translation>Seçilen modeli uydur</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Choose a model and fit it</source>
<translation>Bir model seç ve uydur</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Krige with this</source>
<translation>Bununla kriging</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Simulate with this</source>
<translation>Bununla benzetim</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Transform</source>
<translation>Dönüşüm</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Largest lag (km)</source>
<translation>En büyük adım uzaklığı (km)</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Choose a layer of points, and the field with its values.</source>
<translation>Bir nokta katmanı ve değerlerin bulunduğu alanı seçin.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Reading…</source>
<translation>Okunuyor…</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Fitting… You can drag the model meanwhile.</source>
<translation>Uyduruluyor… Bu sırada modeli sürükleyebilirsiniz.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>Left-out points: error {rmse:.4g}; {coverage:.0%} inside the 90 % intervals</source>
<translation>Dışarıda bırakılanlar: hata {rmse:.4g}; %90 aralıklarında {coverage:.0%}</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>The preview uses a part of the {count:,} points.</source>
<translation>Önizleme, {count:,} noktanın bir bölümünü kullanır.</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/panel.py" />
<source>The model could not be saved: {cause}</source>
<translation>Model kaydedilemedi: {cause}</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Values</source>
<translation>Değerler</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Predicted / measured</source>
<translation>Kestirilen / ölçülen</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Each point as predicted from the others, against its measured value</source>
<translation>Her noktanın diğerlerinden kestirimi ile ölçülen değeri</translation>
</message>
<message>
<location filename="../plugin/panels/variogram/plots.py" />
<source>Map</source>
<translation>Harita</translation>
</message>
<message>
<location filename="../api/cluster.py" />
<source>client must be an open dask.distributed.Client. Start one.</source>
<translation>client, açık bir dask.distributed.Client olmalıdır. Bir tane başlatın.</translation>
</message>
<message>
<location filename="../api/cluster.py" />
<source>The cluster gave up on a batch ({cause}). Check that it is running, and that each worker has this version of ShakeField and enough memory.</source>
<translation>Küme, bir iş grubunu tamamlayamadı ({cause}). Kümenin çalıştığını, her işçide bu ShakeField sürümünün ve yeterli belleğin bulunduğunu kontrol edin.</translation>
</message>
<message>
<location filename="../api/command_line.py" />
<source>Error: {message}</source>
<translation>Hata: {message}</translation>
</message>
<message>
<location filename="../api/command_line.py" />
<source>Name a file for the result, with {name}.</source>
<translation>Sonuç için {name} ile bir dosya belirtin.</translation>
</message>
<message>
<location filename="../api/command_line.py" />
<source>Warning: {message}</source>
<translation>Uyarı: {message}</translation>
</message>
<message>
<location filename="../api/crs.py" />
<source>'{value}' is no coordinate system. Give one such as EPSG:4326.</source>
<translation>'{value}' bir koordinat sistemi değil. EPSG:4326 gibi bir sistem verin.</translation>
</message>
<message>
<location filename="../api/functions.py" />
<source>{owner} has no '{name}'. Did you mean: {names}?</source>
<translation>{owner} içinde '{name}' yok. Şunlardan birini mi kastettiniz: {names}?</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>{name} must be a GeoDataFrame, a DataFrame or a path.</source>
<translation>{name} bir GeoDataFrame, DataFrame veya dosya yolu olmalıdır.</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>Cannot read {path} as a layer ({cause}). Save it as .gpkg.</source>
<translation>{path} katman olarak okunamıyor ({cause}). Dosyayı .gpkg olarak kaydedin.</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>{name} has two columns of one name. Rename one.</source>
<translation>{name} aynı adlı iki sütun içeriyor. Birini yeniden adlandırın.</translation>
</message>
<message>
<location filename="../api/layers.py" />
<source>{name} must end in one of: {endings}.</source>
<translation>{name} şu uzantılardan biriyle bitmelidir: {endings}.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>The GSTools model has no variance. Set var or nugget.</source>
<translation>GSTools modelinin varyansı yok. var veya nugget değerini ayarlayın.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>The GSTools model has a range of {range:,.0f} km. Its len_scale is read in km: if it is in metres, divide it by 1000.</source>
<translation>GSTools modelinin etki mesafesi {range:,.0f} km. len_scale değeri km cinsinden okunur: metre cinsindense 1000'e bölün.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>Give a GSTools model as model or as variogram, not both.</source>
<translation>GSTools modelini ya model ya da variogram olarak verin; ikisinde birden değil.</translation>
</message>
<message>
<location filename="../api/models.py" />
<source>At most two structures can be fitted. Give a simpler model.</source>
<translation>En çok iki yapı uydurulabilir. Daha basit bir model verin.</translation>
</message>
<message>
<location filename="../api/rasters.py" />
<source>{name} must be a raster's path or a rasterio dataset.</source>
<translation>{name} bir raster yolu veya rasterio veri kümesi olmalıdır.</translation>
</message>
<message>
<location filename="../api/rasters.py" />
<source>The raster {path} is missing, or has changed since the run.</source>
<translation>{path} rasterı yok veya çalıştırmadan sonra değişmiş.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be a path.</source>
<translation>{name} bir dosya yolu olmalıdır.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be True or False.</source>
<translation>{name} True veya False olmalıdır.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be a string.</source>
<translation>{name} bir dize olmalıdır.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be a single value.</source>
<translation>{name} tek bir değer olmalıdır.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be (west, south, east, north), with or without a CRS as a fifth item; or a geometry, GeoDataFrame or raster that covers an area.</source>
<translation>{name}, (batı, güney, doğu, kuzey) biçiminde (beşinci öğe olarak KRS eklenebilir) ya da bir alanı kaplayan geometri, GeoDataFrame veya raster olmalıdır.</translation>
</message>
<message>
<location filename="../api/reading.py" />
<source>{name} must be (x, y), with or without a CRS as a third item; or one point.</source>
<translation>{name}, (x, y) biçiminde (üçüncü öğe olarak KRS eklenebilir) ya da tek bir nokta olmalıdır.</translation>
</message>
<message>
<location filename="../api/results.py" />
<source>There are models for {names}. Take one from models.</source>
<translation>Şunlar için model var: {names}. Birini models içinden alın.</translation>
</message>
<message>
<location filename="../api/results.py" />
<source>{job} has no output '{name}'. Its outputs are: {names}.</source>
<translation>{job} işinin '{name}' adlı çıktısı yok. Çıktıları: {names}.</translation>
</message>
<message>
<location filename="../api/results.py" />
<source>Making {name} failed earlier. Run the job again.</source>
<translation>{name} daha önce üretilemedi. İşi yeniden çalıştırın.</translation>
</message>
<message>
<location filename="../api/running.py" />
<source>These inputs give no {name}, so it is not written.</source>
<translation>Bu girdiler {name} üretmediğinden bu çıktı yazılmadı.</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Geostatistics</source>
<translation>Jeoistatistik</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Ground motion</source>
<translation>Yer hareketi</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Risk</source>
<translation>Risk</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Microzonation</source>
<translation>Mikrobölgeleme</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Waveforms</source>
<translation>Dalga biçimleri</translation>
</message>
<message>
<location filename="../core/options/declaring.py" />
<source>Print layouts</source>
<translation>Baskı yerleşimleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Building resonance</source>
<translation>Bina rezonansı</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Gives each building the probability that its own frequency, estimated from its height or storeys, lies near the f0 of the ground under it.

It screens a town for buildings to look at first. It does not predict damage.</source>
<translation>Her bina için, yüksekliğinden veya kat sayısından kestirilen doğal frekansının altındaki zeminin f0 değerine yakın olma olasılığını verir.

Bir yerleşimde öncelikle incelenecek binaları belirlemeye yarayan bir taramadır. Hasar tahmini yapmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>soil-structure, double resonance, period, height, storeys, f0</source>
<translation>soil-structure, double resonance, period, height, storeys, f0, zemin-yapı, çift rezonans, periyot, yükseklik, kat</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Footprints or points.</source>
<translation>Taban poligonları veya noktalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Height field (m)</source>
<translation>Yükseklik alanı (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Above the ground. If both fields are empty, they are found by name.</source>
<translation>Zeminden itibaren. İki alan da boşsa adlarına göre bulunur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Storeys field</source>
<translation>Kat sayısı alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Used for buildings without a height.</source>
<translation>Yüksekliği olmayan binalar için kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Law for the period</source>
<translation>Periyot bağıntısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The Eurocode formulas give periods in strong shaking. Gallipoli et al. measured shorter ones, at rest; their coefficient is unconfirmed.</source>
<translation>Eurocode formülleri kuvvetli sarsıntıdaki periyotları verir. Gallipoli vd. sarsıntı yokken daha kısa periyotlar ölçmüştür; katsayıları doğrulanmamıştır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Gallipoli et al. (2010), standing concrete buildings</source>
<translation>Gallipoli vd. (2010), mevcut betonarme binalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Eurocode 8, concrete frames</source>
<translation>Eurocode 8, betonarme çerçeveler</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Eurocode 8, steel frames</source>
<translation>Eurocode 8, çelik çerçeveler</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Eurocode 8, other structures</source>
<translation>Eurocode 8, diğer yapılar</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Your own coefficients</source>
<translation>Kendi katsayılarınız</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Storey height (m)</source>
<translation>Kat yüksekliği (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Turns storeys into height.</source>
<translation>Kat sayısını yüksekliğe çevirir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Deviation of ln T</source>
<translation>ln T sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>How much the periods of equally tall buildings differ.</source>
<translation>Aynı yükseklikteki binaların periyotlarının ne kadar farklılaştığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Custom law: c</source>
<translation>Özel bağıntı: c</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>In T = c H^x, in s and m.</source>
<translation>T = c H^x bağıntısında; birimler s ve m.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Custom law: x</source>
<translation>Özel bağıntı: x</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>f0 map (Hz)</source>
<translation>f0 haritası (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The ground's resonance frequency.</source>
<translation>Zeminin rezonans frekansı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Deviation of the f0 map</source>
<translation>f0 haritasının sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The standard deviation of ln f0, which comes with the f0 map.</source>
<translation>f0 haritasıyla birlikte üretilen ln f0 standart sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Tolerance</source>
<translation>Tolerans</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>With 0.2, frequencies within a factor of 1.2 count as resonant.</source>
<translation>0.2 girilirse, oranı en çok 1,2 olan frekanslar rezonansta sayılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Rock from this f0 up (Hz)</source>
<translation>Kaya sayılacak en düşük f0 (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Keep it well below the frequency that the f0 map gave to sites without a peak.</source>
<translation>f0 haritasında piki olmayan sahalara verilen frekansın epey altında tutun.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Prefix for new fields</source>
<translation>Yeni alanlar için ön ek</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Put before the names of the new fields, for when the layer already has them.</source>
<translation>Katmanda aynı adlı alanlar varsa yeni alanların adlarının önüne eklemek içindir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>The buildings with their frequency fb, the ground's f0, and p_resonant.</source>
<translation>Binalar; frekansları fb, zeminin f0 değeri ve p_resonant ile.</translation>
</message>
<message>
<location filename="../core/options/algorithms/buildingresonance.py" />
<source>Expected number of resonant buildings</source>
<translation>Rezonanstaki binaların beklenen sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Coherency of records</source>
<translation>Kayıtların koheransı</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Measures how alike the S waves are at every two stations of an array, by frequency and distance (lagged coherency), from one or more earthquakes. It fits a model that 'Simulate spatially varying motions' can use.

Unrelated motions give about 0.33 or more, not zero. The report shows that noise floor, and the fit allows for it.</source>
<translation>Bir veya daha çok depremden, bir dizilimin her istasyon çiftinde S dalgalarının ne kadar benzer olduğunu frekansa ve uzaklığa göre ölçer (gecikmeli koherans). 'Mekânsal olarak değişen yer hareketlerini simüle et' aracının kullanabileceği bir model uydurur.

İlişkisiz hareketler sıfır değil, yaklaşık 0,33 veya daha yüksek bir değer verir. Rapor bu gürültü tabanını gösterir; uydurmada da hesaba katılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>coherency, coherence, array, spatial variation, Harmandar, bridge, pipeline</source>
<translation>coherency, coherence, array, spatial variation, Harmandar, bridge, pipeline, koherans, tutarlılık, dizilim, mekânsal değişim, köprü, boru hattı</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Folder of accelerograms</source>
<translation>İvme kayıtları klasörü</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>As downloaded from PEER, ESM, AFAD, CESMD, K-NET, GeoNet and others, or miniSEED, SAC and EVT. Subfolders and ZIP files are read too. The path of one ZIP file will also do.</source>
<translation>PEER, ESM, AFAD, CESMD, K-NET, GeoNet ve diğerlerinden indirildiği gibi ya da miniSEED, SAC ve EVT. Alt klasörler ve ZIP dosyaları da okunur. Tek bir ZIP dosyasının yolu da verilebilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Points or a table of coordinates. If empty: the positions in the records.</source>
<translation>Noktalar veya koordinat tablosu. Boşsa: kayıtlardaki konumlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Station name field</source>
<translation>İstasyon adı alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Holds station codes or file names. If empty: the field that matches most.</source>
<translation>İstasyon kodlarını veya dosya adlarını içerir. Boşsa: en çok eşleşen alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>CRS of a station table</source>
<translation>İstasyon tablosunun KRS'si</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Needed only for a table whose coordinates are not longitude and latitude.</source>
<translation>Yalnızca koordinatları boylam ve enlem olmayan tablolar için gerekir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Model to fit</source>
<translation>Uydurulacak model</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Harmandar's is the form of the Istanbul model.</source>
<translation>Harmandar biçimi, İstanbul modelinin biçimidir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Harmandar et al.</source>
<translation>Harmandar vd.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Harichandran &amp; Vanmarcke</source>
<translation>Harichandran &amp; Vanmarcke</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Luco &amp; Wong</source>
<translation>Luco &amp; Wong</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Largest distance (m)</source>
<translation>En büyük uzaklık (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Pairs further apart are left out. If empty: all pairs.</source>
<translation>Birbirinden daha uzak çiftler dışarıda bırakılır. Boşsa: tüm çiftler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Components</source>
<translation>Bileşenler</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>If empty: east, north, radial and transverse, as far as the records allow.</source>
<translation>Boşsa: kayıtlar elverdiği ölçüde doğu, kuzey, radyal ve teğetsel.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Windows and frequencies</source>
<translation>Pencereler ve frekanslar</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>As recorded</source>
<translation>Kaydedildiği gibi</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>For radial and transverse, in every earthquake. If empty: from the records.</source>
<translation>Tüm depremlerde radyal ve teğetsel bileşenler için. Boşsa: kayıtlardan alınır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Start of the window (s)</source>
<translation>Pencerenin başlangıcı (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>In the record of the first station by name. If empty: where shaking builds.</source>
<translation>Ada göre ilk istasyonun kaydında. Boşsa: sarsıntının kuvvetlendiği an.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Length of the window (s)</source>
<translation>Pencerenin uzunluğu (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>If empty: the strong shaking, and at least 5 s.</source>
<translation>Boşsa: kuvvetli sarsıntının süresi, en az 5 s.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Points of the Hamming window</source>
<translation>Hamming penceresinin nokta sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>An odd number. More points lower the noise floor and blur frequencies.</source>
<translation>Tek sayı olmalıdır. Nokta sayısı arttıkça gürültü tabanı ve frekans çözünürlüğü düşer.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Lowest frequency (Hz)</source>
<translation>En düşük frekans (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The window's length may set a higher limit.</source>
<translation>Pencere uzunluğu daha yüksek bir sınır getirebilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Highest frequency (Hz)</source>
<translation>En yüksek frekans (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The sampling rate may set a lower limit.</source>
<translation>Örnekleme frekansı daha düşük bir sınır getirebilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Width of distance bins (m)</source>
<translation>Uzaklık sınıflarının genişliği (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>For the plots and the table. If empty: seven bins with equal numbers of pairs.</source>
<translation>Grafikler ve tablo için. Boşsa: çift sayıları eşit yedi sınıf.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Remove the estimator's bias from the model</source>
<translation>Kestiricinin yanlılığını modelden çıkar</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Untick to fit the raw estimates, as Harmandar et al. did.</source>
<translation>Harmandar vd. gibi ham kestirimlere uydurmak için işareti kaldırın.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Units of files that state none</source>
<translation>Birim belirtmeyen dosyaların birimi</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>For miniSEED, SAC and plain tables. Units that a file states are never replaced.</source>
<translation>miniSEED, SAC ve düz tablolar için. Dosyada belirtilen birim hiçbir zaman değiştirilmez.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Processing of the records</source>
<translation>Kayıtların işlenmesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>g</source>
<translation>g</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>m/s²</source>
<translation>m/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>cm/s² (gal)</source>
<translation>cm/s² (gal)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>mm/s²</source>
<translation>mm/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>µm/s²</source>
<translation>µm/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>nm/s²</source>
<translation>nm/s²</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Baseline correction</source>
<translation>Temel çizgi düzeltmesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Automatic removes a straight line from records that their provider has not corrected.</source>
<translation>Otomatik seçenek, sağlayıcısının düzeltmediği kayıtlardan bir doğru çıkarır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>None</source>
<translation>Yok</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Remove the mean</source>
<translation>Ortalamayı çıkar</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Remove a straight line</source>
<translation>Doğrusal eğilimi çıkar</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Low-cut filter (Hz)</source>
<translation>Alçak kesen filtre (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Fourth-order Butterworth, without phase shift, after padding. If empty: none.</source>
<translation>Sıfır eklendikten sonra uygulanan, faz kaymasız dördüncü derece Butterworth. Boşsa: filtre uygulanmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>High-cut filter (Hz)</source>
<translation>Yüksek kesen filtre (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Coherency model</source>
<translation>Koherans modeli</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The fitted model.</source>
<translation>Uydurulan model.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Station pairs</source>
<translation>İstasyon çiftleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>A line for each pair and component, with its delay and mean coherency.</source>
<translation>Her çift ve bileşen için, gecikmesini ve ortalama koheransını içeren bir çizgi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>The mean curves as a table.</source>
<translation>Tablo hâlinde ortalama eğriler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>Curves with the noise floor, residuals, and the windows.</source>
<translation>Gürültü tabanıyla birlikte eğriler, artıklar ve pencereler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/coherency.py" />
<source>RMS error of the fit</source>
<translation>Uydurmanın RMS hatası</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Cross-validate</source>
<translation>Çapraz doğrula</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Predicts each point from the others, to show how large the errors of a kriged map are and whether its stated uncertainty is honest. All results are on the transformed scale.

Leaving out spatial blocks tests prediction far from the data, and is fairer to clustered points. The model is fitted once, on all points.</source>
<translation>Her noktayı diğerlerinden tahmin ederek kriging haritasının hatalarının ne kadar büyük olduğunu ve belirtilen belirsizliğin gerçekçi olup olmadığını gösterir. Tüm sonuçlar dönüştürülmüş ölçektedir.

Mekânsal blokları dışarıda bırakmak veriden uzaktaki tahmini sınar ve kümelenmiş noktalar için daha adil bir sınamadır. Model, tüm noktalara bir kez uydurulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>kriging, validation, error</source>
<translation>kriging, validation, error, doğrulama, çapraz doğrulama, hata</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The measurements, in any coordinate system.</source>
<translation>Ölçümler; herhangi bir koordinat sisteminde olabilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Value field</source>
<translation>Değer alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The field to analyse. NULL values are left out.</source>
<translation>Analiz edilecek alan. NULL değerler dışarıda bırakılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Use the logarithm for Vs30, f0, shaking and other skewed values. If empty: that of the model file, or none.</source>
<translation>Vs30, f0, sarsıntı ve diğer çarpık değerler için logaritmayı kullanın. Boşsa: model dosyasındaki, o da yoksa hiçbiri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Logarithm</source>
<translation>Logaritma</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Square root</source>
<translation>Karekök</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Normal scores</source>
<translation>Normal skorlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Indicator of a threshold</source>
<translation>Eşik göstergesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Box-Cox with a shift</source>
<translation>Ötelemeli Box-Cox</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Yeo-Johnson</source>
<translation>Yeo-Johnson</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Modulus (John-Draper)</source>
<translation>Modül (John-Draper)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Exponential (Manly)</source>
<translation>Üstel (Manly)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Indicator threshold</source>
<translation>İndikatör eşiği</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>With the transform indicator, the result is the chance of exceeding this.</source>
<translation>indicator dönüşümünde sonuç, bu değerin aşılma olasılığıdır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Measurement error field</source>
<translation>Ölçüm hatası alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Each point's standard deviation, in the value's units; under log, of its ln.</source>
<translation>Her noktanın standart sapması, değerin biriminde; log dönüşümünde ln değerinin sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Covariance model</source>
<translation>Kovaryans modeli</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Automatic tries four, and takes one that predicts well and follows the bins. Those after Matérn need GSTools.</source>
<translation>Otomatik, dördünü dener ve iyi kestiren, uzaklık sınıflarını izleyen birini seçer. Matérn'den sonrakiler GSTools gerektirir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Exponential</source>
<translation>Üstel</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Spherical</source>
<translation>Küresel</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Gaussian</source>
<translation>Gauss</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Stable (powered exponential)</source>
<translation>Kararlı (kuvvetli üstel)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Matérn</source>
<translation>Matérn</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Rational quadratic</source>
<translation>Rasyonel karesel</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Exponential integral</source>
<translation>Üstel integral</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Cubic</source>
<translation>Kübik</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Circular</source>
<translation>Dairesel</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bounded linear</source>
<translation>Sınırlı doğrusal</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Hyperspherical</source>
<translation>Hiperküresel</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Superspherical</source>
<translation>Süperküresel</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bessel J (hole effect)</source>
<translation>Bessel J (boşluk etkisi)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, Gaussian modes</source>
<translation>Kesik kuvvet yasası, Gauss modları</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, exponential modes</source>
<translation>Kesik kuvvet yasası, üstel modlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, stable modes</source>
<translation>Kesik kuvvet yasası, kararlı modlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Truncated power law, simple</source>
<translation>Kesik kuvvet yasası, basit</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Nugget alone: no correlation</source>
<translation>Yalnızca külçe: korelasyon yok</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The practical range, along the long axis. If empty, it is fitted.</source>
<translation>Uzun eksen boyunca pratik etki mesafesi. Boşsa veriden uydurulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The correlated variance, after any transform. If empty, it is fitted.</source>
<translation>Korelasyonlu varyans (varsa dönüşümden sonra). Boşsa veriden uydurulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The variance at very short range, after any transform. If empty, it is fitted.</source>
<translation>Çok kısa uzaklıktaki varyans (varsa dönüşümden sonra). Boşsa veriden uydurulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fitting method</source>
<translation>Uydurma yöntemi</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>REML uses the points themselves. The others fit the bins of the variogram.</source>
<translation>REML noktaların kendisini kullanır. Diğerleri variogramın uzaklık sınıflarına uydurur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Restricted maximum likelihood (REML)</source>
<translation>Kısıtlı en çok olabilirlik (REML)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted equally</source>
<translation>Aralıklar, eşit ağırlıklı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted by pairs</source>
<translation>Aralıklar, çift sayısıyla ağırlıklı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted by pairs over semivariance squared</source>
<translation>Aralıklar, çift sayısı bölü yarıvaryansın karesiyle ağırlıklı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, weighted by pairs over distance squared</source>
<translation>Aralıklar, çift sayısı bölü uzaklığın karesiyle ağırlıklı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Bins, with the sill from the plateau</source>
<translation>Aralıklar, eşik değeri düzlükten</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The exponent of stable, the smoothness of matern. If empty, it is fitted.</source>
<translation>stable modelinin üssü, matern modelinin pürüzsüzlüğü. Boşsa veriden uydurulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Range depends on direction</source>
<translation>Etki mesafesi yöne bağlı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fits the long axis and the ratio of the ranges, unless they are given.</source>
<translation>Verilmemişlerse uzun ekseni ve etki mesafelerinin oranını uydurur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Direction</source>
<translation>Yön</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Clockwise from the map's north.</source>
<translation>Harita kuzeyinden saat yönünde.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Short range / long range</source>
<translation>Kısa / uzun etki mesafesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>From 0 to 1; 1 is isotropic.</source>
<translation>0 ile 1 arasında; 1 izotroptur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second structure</source>
<translation>İkinci yapı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Added to the first, for variation on two scales.</source>
<translation>İki ölçekli değişkenlik için birinci yapıya eklenir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second range (km)</source>
<translation>İkinci etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>If empty, it is fitted.</source>
<translation>Boşsa veriden uydurulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second partial sill</source>
<translation>İkinci kısmi tepe varyansı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second shape</source>
<translation>İkinci şekil parametresi</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Model file</source>
<translation>Model dosyası</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>From 'Fit variogram' or the variogram panel. If given, leave the model's other parameters as they are.</source>
<translation>'Variogram uydur' algoritmasından veya variogram panelinden. Verilirse modelin diğer parametrelerini olduğu gibi bırakın.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>JSON</source>
<translation>JSON</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Kind of kriging</source>
<translation>Kriging türü</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The mean is constant (ordinary), known (simple), a polynomial (universal), or follows other variables (external).</source>
<translation>Ortalama sabittir (ordinary), bilinir (simple), bir polinomdur (universal) veya başka değişkenleri izler (external).</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Mean and drift</source>
<translation>Ortalama ve trend</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Ordinary: an unknown constant mean</source>
<translation>Sıradan: bilinmeyen sabit ortalama</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Simple: a known mean</source>
<translation>Basit: bilinen ortalama</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Universal: a polynomial trend</source>
<translation>Evrensel: polinom eğilim</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>External drift: the mean follows other variables</source>
<translation>Dış eğilim: ortalama başka değişkenleri izler</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Known mean</source>
<translation>Bilinen ortalama</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>For simple kriging, after any transform. If empty: the points' mean.</source>
<translation>Basit kriging için (varsa dönüşümden sonra). Boşsa: noktaların ortalaması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Drift rasters</source>
<translation>Trend rasterları</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Variables that the mean follows linearly, such as slope for Vs30.</source>
<translation>Ortalamanın doğrusal olarak izlediği değişkenler; örneğin Vs30 için eğim.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Order of the polynomial</source>
<translation>Polinomun derecesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>1 or 2, for universal.</source>
<translation>universal için 1 veya 2.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Neighbours</source>
<translation>Komşu sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Nearest points per estimate, which can leave seams; 0 for all in one system. If empty: all, and beyond 2,000 points the far ones in summary.</source>
<translation>Kestirim başına en yakın noktalar (süreksizlik bırakabilir); tek sistemde tümü için 0. Boşsa: tümü; 2000 noktanın üzerinde uzaktakiler özet olarak.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Estimates</source>
<translation>Kestirimler</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Validation scheme</source>
<translation>Doğrulama düzeni</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>One point at a time, or square blocks of points.</source>
<translation>Her seferinde tek nokta veya noktalardan oluşan kare bloklar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Leave one point out</source>
<translation>Birer nokta dışarıda bırak</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Leave spatial blocks out</source>
<translation>Mekânsal blokları dışarıda bırak</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Size of the blocks (km)</source>
<translation>Blokların boyutu (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>If empty: an eighth of the largest distance.</source>
<translation>Boşsa: en büyük uzaklığın sekizde biri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Folds</source>
<translation>Kat sayısı (fold)</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The blocks are left out in this many rounds.</source>
<translation>Bloklar bu sayıda turda dışarıda bırakılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Drift fields</source>
<translation>Trend alanları</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fields that the mean follows linearly. Targets need fields of the same names.</source>
<translation>Ortalamanın doğrusal olarak izlediği alanlar. Hedeflerde de aynı adlı alanlar bulunmalıdır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Points of a second variable</source>
<translation>İkinci değişkenin noktaları</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>A related variable at places of its own, such as dense f0 for sparse Vs30.</source>
<translation>Kendi konumlarında ölçülmüş ilişkili bir değişken; örneğin seyrek Vs30 için sık f0.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Co-kriging</source>
<translation>Ko-kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second value field</source>
<translation>İkinci değer alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>The field of those points.</source>
<translation>Bu noktaların alanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Second transform</source>
<translation>İkinci dönüşüm</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>If empty: that of the model file; else the logarithm, if the first variable has it and all values are positive; else none.</source>
<translation>Boşsa: model dosyasındaki; yoksa, ilk değişkende logaritma varsa ve tüm değerler pozitifse logaritma; aksi hâlde hiçbiri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Cross-validated points</source>
<translation>Çapraz doğrulanmış noktalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>With observed, estimate, sd, residual, zscore and fold.</source>
<translation>observed, estimate, sd, residual, zscore ve fold alanlarıyla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Error, bias and coverage, with plots.</source>
<translation>Hata, yanlılık ve kapsama oranı, grafikleriyle.</translation>
</message>
<message>
<location filename="../core/options/algorithms/crossvalidate.py" />
<source>Fraction inside the 90 % interval</source>
<translation>%90 aralığında kalan oran</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Draws the shaking at all buildings together, and gives each the probability of reaching each damage state. The totals come with their spread, overall and by district.

Without curves of your own, the classes are those of Hazus, such as C1L-pre, by the capacity-spectrum method. They were made for the United States. Your own may be fragility functions or capacity curves in a table, or an OpenQuake fragility model.</source>
<translation>Sarsıntıyı tüm binalarda birlikte üretir ve her birine her hasar durumuna ulaşma olasılığını verir. Toplamlar, genelde ve ilçeye göre, saçılımlarıyla gelir.

Kendi eğrileriniz yoksa sınıflar, kapasite spektrumu yöntemiyle, C1L-pre gibi Hazus sınıflarıdır. Bunlar Amerika Birleşik Devletleri için hazırlanmıştır. Kendi eğrileriniz bir tablodaki kırılganlık fonksiyonları veya kapasite eğrileri ya da bir OpenQuake kırılganlık modeli olabilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>risk, fragility, Hazus, capacity spectrum, OpenQuake, exposure, district, collapse</source>
<translation>risk, kırılganlık, Hazus, kapasite spektrumu, OpenQuake, envanter, ilçe, göçme</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From 'Import rupture' or 'Define rupture'.</source>
<translation>'Kırılmayı içe aktar' veya 'Kırılma tanımla' aracından.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Points with fields named pga, ia, cav and so on, as from 'Import stations'.</source>
<translation>'İstasyonları içe aktar' çıktısındaki gibi pga, ia, cav vb. adlı alanları olan noktalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Vs30 raster (m/s)</source>
<translation>Vs30 rasterı (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Used wherever a site has no vs30 field of its own.</source>
<translation>Sahanın kendi vs30 alanı olmadığı her yerde kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Default Vs30 (m/s)</source>
<translation>Varsayılan Vs30 (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Where no field, raster or point gives Vs30. If empty: that of the stations nearby, and elsewhere 760, which is soft rock.</source>
<translation>Hiçbir alan, raster ya da nokta Vs30 vermiyorsa. Boşsa: yakındaki istasyonlarınki, başka yerlerde yumuşak kaya olan 760.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Vs30 points</source>
<translation>Vs30 noktaları</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With a field vs30, such as OpenQuake's site model. A site takes the nearest one's.</source>
<translation>OpenQuake'in saha modeli gibi, vs30 alanı olan noktalar. Her saha en yakın noktanın değerini alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Further measures</source>
<translation>Ek şiddet ölçüleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the OpenQuake files. The measures of the vulnerability table are always drawn.</source>
<translation>OpenQuake dosyaları için. Hasar görebilirlik tablosundaki ölçüler her zaman simüle edilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Periods of SA (s)</source>
<translation>SA periyotları (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Further measures, such as 0.3, 1.</source>
<translation>Ek şiddet ölçüleri; örneğin 0.3, 1.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For PGA, PGV, SA and intensity. Your own values serve for all measures.</source>
<translation>PGA, PGV, SA ve şiddet için. Kendi değerleriniz tüm ölçüler için kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Automatic: several models, weighed by the earthquake and the stations</source>
<translation>Otomatik: depreme ve istasyonlara göre ağırlıklandırılan birkaç model</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2008), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2008), dünya genelinde aktif kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Akkar &amp; Bommer (2010), Europe and the Middle East</source>
<translation>Akkar &amp; Bommer (2010), Avrupa ve Orta Doğu</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Boore et al. (2014), active crust worldwide</source>
<translation>Boore vd. (2014), dünya genelinde aktif kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Boore et al. (2014), high Q: China and Türkiye</source>
<translation>Boore vd. (2014), yüksek Q: Çin ve Türkiye</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Boore et al. (2014), low Q: Italy and Japan</source>
<translation>Boore vd. (2014), düşük Q: İtalya ve Japonya</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2014), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2014), dünya genelinde aktif kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Akkar et al. (2014), Europe and the Middle East</source>
<translation>Akkar vd. (2014), Avrupa ve Orta Doğu</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Kotha et al. (2020), Europe and the Mediterranean</source>
<translation>Kotha vd. (2020), Avrupa ve Akdeniz</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Kale et al. (2015), Türkiye</source>
<translation>Kale vd. (2015), Türkiye</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Kale et al. (2015), Iran</source>
<translation>Kale vd. (2015), İran</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2018), Iran</source>
<translation>Zafarani vd. (2018), İran</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Bindi et al. (2007), small earthquakes in north-western Türkiye</source>
<translation>Bindi vd. (2007), kuzeybatı Türkiye'de küçük depremler</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Atkinson (2015), small and induced earthquakes close by</source>
<translation>Atkinson (2015), yakındaki küçük ve tetiklenmiş depremler</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Atkinson &amp; Boore (2006), stable continental crust</source>
<translation>Atkinson &amp; Boore (2006), duraylı kıtasal kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Parker et al. (2020), subduction interface</source>
<translation>Parker vd. (2020), dalma-batma arayüzü</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Parker et al. (2020), subducting slab</source>
<translation>Parker vd. (2020), dalan levha</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subduction interface</source>
<translation>BC Hydro (2016), dalma-batma arayüzü</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subduction interface, back-arc sites</source>
<translation>BC Hydro (2016), dalma-batma arayüzü, yay ardı sahalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subducting slab</source>
<translation>BC Hydro (2016), dalan levha</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>BC Hydro (2016), subducting slab, back-arc sites</source>
<translation>BC Hydro (2016), dalan levha, yay ardı sahalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Sørensen et al. (2008), macroseismic intensity around the Sea of Marmara</source>
<translation>Sørensen vd. (2008), Marmara Denizi çevresinde makrosismik şiddet</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Model for Arias intensity and CAV</source>
<translation>Arias şiddeti ve CAV modeli</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The automatic choice follows the model of PGA.</source>
<translation>Otomatik seçim PGA modelini izler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Automatic: to suit the model of PGA</source>
<translation>Otomatik: PGA modeline uygun</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2010, 2012), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2010, 2012), dünya genelinde aktif kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Campbell &amp; Bozorgnia (2019), active crust worldwide</source>
<translation>Campbell &amp; Bozorgnia (2019), dünya genelinde aktif kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Sandıkkaya &amp; Akkar (2017), Europe and the Middle East</source>
<translation>Sandıkkaya &amp; Akkar (2017), Avrupa ve Orta Doğu</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Travasarou et al. (2003), active crust worldwide, Arias intensity only</source>
<translation>Travasarou vd. (2003), dünya genelinde aktif kabuk, yalnızca Arias şiddeti</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Macedo et al. (2019) and Liu &amp; Macedo, subduction interface</source>
<translation>Macedo vd. (2019) ve Liu &amp; Macedo, dalma-batma arayüzü</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Macedo et al. (2019) and Liu &amp; Macedo, subducting slab</source>
<translation>Macedo vd. (2019) ve Liu &amp; Macedo, dalan levha</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Tectonic setting</source>
<translation>Tektonik ortam</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the automatic model. Choose stable crust yourself: a rupture does not reveal it.</source>
<translation>Otomatik model için. Kararlı kabuğu kendiniz seçin: kırılma bunu göstermez.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From the rupture: its depth, magnitude and mechanism</source>
<translation>Kırılmadan: derinliği, büyüklüğü ve mekanizması</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Active crust</source>
<translation>Aktif kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Subduction interface</source>
<translation>Dalma-batma arayüzü</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Subducting slab</source>
<translation>Dalan levha</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Stable continental crust</source>
<translation>Duraylı kıtasal kabuk</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Relation of intensity to PGA</source>
<translation>Şiddet ile PGA bağıntısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For felt reports, and for maps of intensity.</source>
<translation>Hissedilme bildirimleri ve şiddet haritaları için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Worden et al. (2012), Modified Mercalli, California</source>
<translation>Worden vd. (2012), Değiştirilmiş Mercalli, Kaliforniya</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Faenza &amp; Michelini (2010, 2011), MCS, Italy</source>
<translation>Faenza &amp; Michelini (2010, 2011), MCS, İtalya</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Oliveti et al. (2022), MCS, Italy</source>
<translation>Oliveti vd. (2022), MCS, İtalya</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Depth to Vs = 2.5 km/s (km)</source>
<translation>Vs = 2,5 km/s derinliği (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the Campbell-Bozorgnia models. If empty: 2 km, or from Vs30 in those of 2014 on.</source>
<translation>Campbell-Bozorgnia modelleri için. Boşsa: 2 km; 2014 ve sonraki modellerde Vs30 değerinden hesaplanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own medians</source>
<translation>Kendi medyanlarınız</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the model 'user': one band per measure. A field such as pga_tau comes first.</source>
<translation>'user' modeli için: her şiddet ölçüsüne bir bant. pga_tau gibi bir alan varsa önceliklidir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own model</source>
<translation>Kendi modeliniz</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own tau</source>
<translation>Kendi tau değerleriniz</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own phi</source>
<translation>Kendi phi değerleriniz</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own tau, as one number</source>
<translation>Kendi tau değeriniz, tek sayı olarak</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For the model 'user', where no field or raster gives it.</source>
<translation>'user' modeli için, değeri hiçbir alanın veya rasterın vermediği yerlerde.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Your own phi, as one number</source>
<translation>Kendi phi değeriniz, tek sayı olarak</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Spatial correlation</source>
<translation>Mekânsal korelasyon</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The automatic one starts from Du &amp; Wang's range, and lets the stations move it, add a nugget and scale phi.</source>
<translation>Otomatik olan Du &amp; Wang'ın etki mesafesinden başlar; istasyonlar bunu değiştirir, külçe etkisi ekler ve phi'yi ölçekler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Automatic: Du &amp; Wang, adjusted by the stations</source>
<translation>Otomatik: Du &amp; Wang, istasyonlarla ayarlanır</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Fitted to the stations alone</source>
<translation>Yalnızca istasyonlara uydurulur</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Exponential, with a fixed range</source>
<translation>Üstel, sabit etki uzaklığıyla</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>No correlation</source>
<translation>Korelasyon yok</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Full correlation</source>
<translation>Tam korelasyon</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From a model file</source>
<translation>Model dosyasından</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Du &amp; Wang (2012), from the Vs30 range</source>
<translation>Du &amp; Wang (2012), Vs30 etki uzaklığından</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Du &amp; Wang (2013), from the Vs30 range</source>
<translation>Du &amp; Wang (2013), Vs30 etki uzaklığından</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Wang &amp; Du (2013), between measures</source>
<translation>Wang &amp; Du (2013), ölçüler arasında</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Du &amp; Ning (2021), principal components</source>
<translation>Du &amp; Ning (2021), temel bileşenler</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Jayaram &amp; Baker (2009), varied ground</source>
<translation>Jayaram &amp; Baker (2009), değişken zemin</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Jayaram &amp; Baker (2009), clustered ground</source>
<translation>Jayaram &amp; Baker (2009), kümelenmiş zemin</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Wagener et al. (2016), Istanbul</source>
<translation>Wagener vd. (2016), İstanbul</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: AB10 residuals, classical</source>
<translation>Zafarani vd. (2020), İran: AB10 artıkları, klasik</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: AB10 residuals, robust</source>
<translation>Zafarani vd. (2020), İran: AB10 artıkları, dayanıklı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: Z17 residuals, classical</source>
<translation>Zafarani vd. (2020), İran: Z17 artıkları, klasik</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Zafarani et al. (2020), Iran: Z17 residuals, robust</source>
<translation>Zafarani vd. (2020), İran: Z17 artıkları, dayanıklı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>A fixed exponential range for all measures.</source>
<translation>Tüm şiddet ölçüleri için sabit bir üstel etki mesafesi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With a fixed range: the part of the variance, 0 to 1, that is uncorrelated.</source>
<translation>Sabit etki mesafesiyle: varyansın korelasyonsuz olan payı, 0 ile 1 arasında.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Vs30 range (km)</source>
<translation>Vs30 etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For Du &amp; Wang's prediction. If empty: from the stations or the Vs30 raster.</source>
<translation>Du &amp; Wang tahmini için. Boşsa: istasyonlardan veya Vs30 rasterından hesaplanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Extrapolate beyond 27.7 km</source>
<translation>27,7 km'nin ötesine ekstrapole et</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Otherwise a larger Vs30 range is held at 27.7 km.</source>
<translation>Aksi hâlde daha büyük bir Vs30 etki mesafesi 27,7 km'de tutulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From 'Fit variogram' or 'Predict correlation ranges'. Only its correlation is used.</source>
<translation>'Variogram uydur' veya 'Korelasyon etki mesafelerini tahmin et' aracından. Yalnızca korelasyonu kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Observation error</source>
<translation>Gözlem hatası</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Standard deviation of ln, for stations with no field such as pga_sd.</source>
<translation>pga_sd gibi bir alanı olmayan istasyonlar için ln standart sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Largest station distance (km)</source>
<translation>En büyük istasyon uzaklığı (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Stations farther from the rupture are left out. If empty: all are used.</source>
<translation>Kırılmaya bundan daha uzak istasyonlar dışarıda bırakılır. Boşsa: tümü kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Leave outliers out</source>
<translation>Aykırı değerleri dışarıda bırak</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Otherwise the automatic choices give them little weight, and drop only those over 20 times off. A strong record near the source is always kept.</source>
<translation>Aksi halde otomatik seçimler bunlara düşük ağırlık verir ve yalnızca 20 kattan fazla sapanları çıkarır. Kaynağa yakın güçlü bir kayıt her zaman korunur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Buildings or cells; polygons count at their centre. An OpenQuake exposure (XML) is read too.</source>
<translation>Binalar veya hücreler; poligonlar merkezlerinde sayılır. OpenQuake envanteri (XML) de okunur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Class field</source>
<translation>Sınıf alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>As in your curves, or a built-in class such as C1L-pre. If empty: class, or taxonomy.</source>
<translation>Eğrilerinizdeki gibi ya da C1L-pre gibi yerleşik bir sınıf. Boşsa: class veya taxonomy.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Number of buildings</source>
<translation>Bina sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>For assets that are groups. If empty: a field named buildings, or OpenQuake's number; else each asset is one building.</source>
<translation>Grup olan varlıklar için. Boşsa: buildings adlı bir alan veya OpenQuake'in number alanı; yoksa her varlık bir binadır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Fragility or capacity curves</source>
<translation>Kırılganlık veya kapasite eğrileri</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>A table with the columns class, im, state, median and beta, or an OpenQuake fragility model (XML). If empty: the Hazus classes, made for the United States.</source>
<translation>class, im, state, median ve beta sütunlu bir tablo veya OpenQuake kırılganlık modeli (XML). Boşsa: Amerika Birleşik Devletleri için hazırlanmış Hazus sınıfları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Polygons that each get their own totals.</source>
<translation>Her biri kendi toplamlarını alan poligonlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Number of realisations</source>
<translation>Gerçekleşme sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>How many equally likely outcomes to draw.</source>
<translation>Üretilecek eşit olasılıklı sonuçların sayısı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Random seed</source>
<translation>Rastgele sayı tohumu</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The same seed gives the same realisations, whatever their number.</source>
<translation>Aynı tohum, sayıları ne olursa olsun aynı gerçekleşmeleri verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Dask client</source>
<translation>Dask istemcisi</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Draws the realisations on its workers, with the same results.</source>
<translation>Gerçekleşmeleri kendi işçilerinde üretir; sonuçlar aynıdır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Annual rate of the earthquake</source>
<translation>Depremin yıllık oluşma oranı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>One over its return period: 0.002 for 500 years. If empty: probabilities only.</source>
<translation>Tekrarlanma periyodunun tersi: 500 yıl için 0.002. Boşsa: yalnızca olasılıklar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Draw the range</source>
<translation>Etki mesafesini rastgele çek</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Each realisation takes its own Du &amp; Wang range, drawn from the published sigma.</source>
<translation>Her gerçekleşme, yayımlanmış sigmaya göre çekilen kendi Du &amp; Wang etki mesafesini alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Taxonomy mapping</source>
<translation>Taksonomi eşlemesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>From the assets' classes to those of the curves, with the columns taxonomy, conversion and weight, as in OpenQuake.</source>
<translation>Varlıkların sınıflarından eğrilerinkine; OpenQuake'teki gibi taxonomy, conversion ve weight sütunlarıyla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Classes and outputs</source>
<translation>Sınıflar ve çıktılar</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>OpenQuake ground-motion fields</source>
<translation>OpenQuake yer hareketi alanları</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Gets gmf-data.csv and sites.csv: the shaking at the assets in each realisation.</source>
<translation>gmf-data.csv ve sites.csv buraya yazılır: her gerçekleşmede varlıklardaki sarsıntı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Damage per asset</source>
<translation>Varlık başına hasar</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The assets with p_slight, p_moderate and so on: the probability of that state or worse.</source>
<translation>p_slight, p_moderate vb. alanlarla varlıklar: o durumun veya daha ağırının olasılığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Totals by district</source>
<translation>İlçeye göre toplamlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With districts: each one's mean total, its deviation, and its 5th and 95th percentiles.</source>
<translation>İlçeler verilirse: her birinin ortalama toplamı, sapması, 5. ve 95. yüzdelikleri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>With districts: every total in every realisation, as 'Urban risk index' takes them.</source>
<translation>İlçeler verilirse: 'Kentsel risk indeksi'nin aldığı biçimde, her gerçekleşmedeki her toplam.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The number of buildings that reach each state: mean, deviation and percentiles.</source>
<translation>Her duruma ulaşan bina sayısı: ortalama, sapma ve yüzdelikler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The number of buildings that reach each state in each realisation.</source>
<translation>Her gerçekleşmede her duruma ulaşan bina sayısı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>The map, the totals and their spread, the districts and the classes.</source>
<translation>Harita, toplamlar ve saçılımları, ilçeler ve sınıflar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Mean number of buildings with any damage</source>
<translation>Herhangi bir hasarı olan ortalama bina sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/damage.py" />
<source>Mean number of buildings in the heaviest state</source>
<translation>En ağır durumdaki ortalama bina sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Define rupture</source>
<translation>Kırılma tanımla</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Makes the rupture layer of a scenario. An epicentre gives a point source, or with a strike a plane around it. Above magnitude 6, prefer a plane or a trace.

A trace is the fault's top edge seen from above, one line per segment. The fault dips to the right of the direction in which the line is drawn.</source>
<translation>Bir senaryonun kırılma katmanını oluşturur. Dış merkez bir nokta kaynak, doğrultuyla birlikte verilirse çevresinde bir düzlem tanımlar. Büyüklük 6'nın üzerindeyse düzlem veya fay izi tercih edin.

Fay izi, fayın üst kenarının üstten görünüşüdür; her segment için bir çizgi çizilir. Fay, çizginin çizildiği yönün sağına doğru eğimlidir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>fault, earthquake, source, scenario, epicentre, trace</source>
<translation>fault, earthquake, source, scenario, epicentre, trace, fay, deprem, kaynak, senaryo, dış merkez, merkez üssü, fay izi</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Moment magnitude</source>
<translation>Moment büyüklüğü</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Mw.</source>
<translation>Mw.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Rake (degrees)</source>
<translation>Kayma açısı (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>0 is strike-slip, 90 reverse, -90 normal.</source>
<translation>0 doğrultu atımlı, 90 ters, -90 normal faydır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Dip (degrees)</source>
<translation>Eğim (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Empty: 90 for strike-slip, 40 for reverse and 50 for normal faults.</source>
<translation>Boşsa: doğrultu atımlı faylarda 90, ters faylarda 40, normal faylarda 50.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>May be left empty with a trace.</source>
<translation>Fay izi verilirse boş bırakılabilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Depth of the hypocentre (km)</source>
<translation>Odak derinliği (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Empty: 10 km, or the middle of the fault under a trace.</source>
<translation>Boşsa: 10 km; fay izi verilmişse fayın ortası.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Fault trace</source>
<translation>Fay izi</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Every line is a segment of the one rupture.</source>
<translation>Her çizgi aynı kırılmanın bir segmentidir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Depth of the top edge (km)</source>
<translation>Üst kenar derinliği (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>For a trace. Empty: at the ground.</source>
<translation>Fay izi için. Boşsa: yüzeyde.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Down-dip width (km)</source>
<translation>Eğim yönünde genişlik (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Empty: from the magnitude.</source>
<translation>Boşsa: büyüklükten hesaplanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Strike (degrees)</source>
<translation>Doğrultu (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Clockwise from true north. Makes a plane around the hypocentre.</source>
<translation>Coğrafi kuzeyden saat yönünde. Odağın çevresinde bir düzlem oluşturur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Plane around the hypocentre</source>
<translation>Odak çevresindeki düzlem</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>Length (km)</source>
<translation>Uzunluk (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>With a strike. Empty: from the magnitude.</source>
<translation>Doğrultuyla birlikte. Boşsa: büyüklükten hesaplanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/definerupture.py" />
<source>A point or a fault's outline.</source>
<translation>Bir nokta veya fayın dış çizgisi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Dispersion curve of a noise array</source>
<translation>Gürültü diziliminin dispersiyon eğrisi</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Measures the phase velocity of Rayleigh waves from the vertical noise at an array, by ESAC and by f-k. The curve holds the frequencies at which the two agree and the array resolves the wavelength. Give it to 'Invert for a Vs profile'.

Transients are rejected. A station that is dead, reversed, misplaced or off in time is named and left out.

The stations must record together, on one clock, with sensors of one type. For several arrays, give each a subfolder.</source>
<translation>Bir dizilimdeki düşey gürültüden Rayleigh dalgalarının faz hızını ESAC ve f-k ile ölçer. Eğri, ikisinin uyuştuğu ve dizilimin dalga boyunu çözdüğü frekansları içerir. Bunu 'Vs profili için ters çözüm' aracına verin.

Geçici sinyaller ayıklanır. Çalışmayan, ters bağlı, yanlış konumlu veya saati kaymış istasyon belirtilir ve dışarıda bırakılır.

İstasyonlar aynı tür sensörlerle, aynı saatle ve birlikte kayıt almalıdır. Birden çok dizilim için her birine bir alt klasör ayırın.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>dispersion, Rayleigh, array, ESAC, SPAC, f-k, Capon, microtremor, ambient noise, Vs</source>
<translation>dispersiyon, Rayleigh, dizilim, ESAC, SPAC, f-k, Capon, mikrotremor, ortam gürültüsü, Vs</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Folder of recordings</source>
<translation>Kayıt klasörü</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>miniSEED, SAC or another format of the H/V survey, with a subfolder for each array if there are several.</source>
<translation>miniSEED, SAC veya H/V etüdünün başka bir biçimi; birden çok dizilim varsa her biri için bir alt klasör.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Points, or a table with station, x_m and y_m. Where arrays reuse the names of stations, add a column 'array'.</source>
<translation>Noktalar veya station, x_m ve y_m içeren bir tablo. Dizilimler aynı istasyon adlarını kullanıyorsa bir 'array' sütunu ekleyin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Window length (s)</source>
<translation>Pencere uzunluğu (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>The lowest frequency has 8 cycles in a window.</source>
<translation>En düşük frekans bir pencerede 8 çevrim yapar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>One row per array and frequency: the velocity, and the deviation of its log.</source>
<translation>Dizilim ve frekans başına bir satır: hız ve logaritmasının sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/dispersion.py" />
<source>Each array, its curve by both methods, and what was left out.</source>
<translation>Her dizilim, iki yöntemle eğrisi ve dışarıda bırakılanlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Compares earthquakes recorded at the surface and down a borehole. Gives their spectral ratio, the travel time of S waves by deconvolution, and the mean Vs between the sensors. Weak and strong shaking are kept apart, since soil softens in strong shaking.

Records are paired by station and time. KiK-net's files may all be in one folder: give it twice. Use five earthquakes or more, as single records are erratic.

The ratio is not the amplification over outcropping rock: the borehole also records the wave that the surface reflects.</source>
<translation>Yüzeyde ve kuyuda kaydedilen depremleri karşılaştırır. Spektral oranlarını, ters evrişimle S dalgalarının seyahat süresini ve sensörler arasındaki ortalama Vs değerini verir. Zemin kuvvetli sarsıntıda yumuşadığından zayıf ve kuvvetli sarsıntı ayrı tutulur.

Kayıtlar istasyona ve zamana göre eşlenir. KiK-net dosyalarının tümü tek klasörde olabilir: klasörü iki kez verin. Tek kayıtlar düzensiz olduğundan en az beş deprem kullanın.

Oran, yüzeylenen kayaya göre büyütme değildir: kuyu, yüzeyden yansıyan dalgayı da kaydeder.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>borehole, downhole, vertical array, KiK-net, spectral ratio, deconvolution, Vs, nonlinear</source>
<translation>kuyu, kuyu içi, düşey dizilim, KiK-net, spektral oran, ters evrişim, Vs, doğrusal olmayan</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Surface records</source>
<translation>Yüzey kayıtları</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>A folder of accelerograms, in any known format.</source>
<translation>Bilinen herhangi bir biçimde ivme kayıtları klasörü.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Borehole records</source>
<translation>Kuyu kayıtları</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>The same earthquakes, at one depth for each station.</source>
<translation>Aynı depremler, her istasyon için tek derinlikte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Depth of the sensor (m)</source>
<translation>Sensör derinliği (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Below the surface sensor. Needed unless the table of depths gives it.</source>
<translation>Yüzey sensörünün altında. Derinlik tablosunda yoksa gereklidir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Depths of several stations</source>
<translation>Birden çok istasyonun derinlikleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>A table or points with station and depth_m.</source>
<translation>station ve depth_m içeren bir tablo veya noktalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Strong shaking from (g)</source>
<translation>Kuvvetli sarsıntı eşiği (g)</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>The peak acceleration at the surface that parts weak from strong shaking.</source>
<translation>Zayıf sarsıntıyı kuvvetliden ayıran, yüzeydeki en büyük ivme.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>One row per station for weak shaking, and one for strong: the travel time, the mean Vs and the first peak of the ratio.</source>
<translation>İstasyon başına zayıf ve kuvvetli sarsıntı için birer satır: seyahat süresi, ortalama Vs ve oranın ilk tepesi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Surface over borehole at each frequency, with the scatter between earthquakes.</source>
<translation>Her frekansta yüzeyin kuyuya oranı ve depremler arası saçılma.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Each station's spectral ratios and deconvolved waves.</source>
<translation>Her istasyonun spektral oranları ve ters evriştirilmiş dalgaları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Travel time of the first row (s)</source>
<translation>İlk satırın seyahat süresi (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/downhole.py" />
<source>Mean Vs of the first row (m/s)</source>
<translation>İlk satırın ortalama Vs değeri (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Earthquake map from a download</source>
<translation>İndirilen dosyalardan deprem haritası</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Makes the shaking map of an earthquake from its folder, as downloaded from ShakeMap or prepared for OpenQuake. It finds the rupture, the stations and the felt reports, and chooses the models.

Give a Vs30 raster or a DEM to see the effect of the ground. For other choices, give the station and rupture layers that this makes to 'Shaking map'.</source>
<translation>Bir depremin sarsıntı haritasını, ShakeMap'ten indirilmiş ya da OpenQuake için hazırlanmış klasöründen üretir. Kırılmayı, istasyonları ve hissedilme bildirimlerini bulur, modelleri seçer.

Zeminin etkisini görmek için bir Vs30 rasteri ya da SYM verin. Başka seçimler için burada üretilen istasyon ve kırılma katmanlarını 'Sarsıntı haritası'na verin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>ShakeMap, USGS, folder, PGA, MMI, intensity, felt reports</source>
<translation>ShakeMap, USGS, klasör, PGA, MMI, şiddet, hissedilme bildirimleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Earthquake folder</source>
<translation>Deprem klasörü</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>With a rupture or an event file, and usually a station list.</source>
<translation>Bir kırılma ya da olay dosyası ve genellikle bir istasyon listesi içerir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>DEM (m)</source>
<translation>SYM (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Its slope gives Vs30 wherever the Vs30 raster has none.</source>
<translation>Vs30 rasterinde değer olmayan yerlerde Vs30'u eğimi verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Measures</source>
<translation>Ölçüler</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>PGA in g, Arias intensity (ia) and CAV in m/s, PGV in cm/s, intensity (mmi).</source>
<translation>PGA g, Arias şiddeti (ia) ve CAV m/s, PGV cm/s cinsinden; makrosismik şiddet (mmi).</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Extent</source>
<translation>Yayılım</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>The area to map. If empty: the mask, or else the area around the data.</source>
<translation>Haritalanacak bölge. Boşsa: maske, o da yoksa verinin çevresi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Cell size (m)</source>
<translation>Hücre boyutu (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>In metres on the ground. If empty: a round size that gives up to 100,000 cells.</source>
<translation>Arazide metre cinsinden. Boşsa: en çok 100.000 hücre veren yuvarlak bir boyut.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Mask</source>
<translation>Maske</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Cells whose centre is outside these polygons get no data.</source>
<translation>Merkezi bu poligonların dışında kalan hücreler 'veri yok' olur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Shaking map (medians)</source>
<translation>Sarsıntı haritası (medyanlar)</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>One band per measure.</source>
<translation>Her şiddet ölçüsü için bir bant.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Of the ln of each measure.</source>
<translation>Her şiddet ölçüsünün ln değeri için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Of intensity if it is among the measures, else of the first measure.</source>
<translation>Ölçüler arasındaysa şiddetin, değilse ilk ölçünün.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>Points with a field for each measure.</source>
<translation>Her şiddet ölçüsü için bir alanı olan noktalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/earthquakemap.py" />
<source>The map, the models' weights, attenuation, validation and outliers.</source>
<translation>Harita, modellerin ağırlıkları, azalım, doğrulama ve aykırı değerler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Finds how likely it is that more than a share of an area is shaken above a level at once, after Du &amp; Wang (2012). The share may instead be of a population, or of the length of a pipeline or road.

With the earthquake's annual rate the curves are annual rates too, and a target rate gives the level that has it. The uncorrelated and fully correlated cases are shown beside the chosen one.</source>
<translation>Du &amp; Wang (2012) yaklaşımıyla, bir alanın belirli bir payından fazlasının aynı anda bir düzeyin üzerinde sarsılma olasılığını bulur. Pay, alan yerine nüfusa ya da bir boru hattının veya yolun uzunluğuna göre de tanımlanabilir.

Depremin yıllık oluşma oranı verilirse eğriler yıllık oran olarak da hesaplanır ve bir hedef orana karşılık gelen düzey bulunur. Korelasyonsuz ve tam korelasyonlu durumlar, seçilen durumla birlikte gösterilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>hazard curve, area ratio, population, pipeline, lifeline, return period</source>
<translation>hazard curve, area ratio, population, pipeline, lifeline, return period, tehlike eğrisi, alan oranı, nüfus, boru hattı, altyapı, tekrarlanma periyodu</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Area ratios</source>
<translation>Alan oranları</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Shares from 0 to 1. 0 means anywhere, and 1 everywhere.</source>
<translation>0 ile 1 arasında paylar. 0 herhangi bir yerde, 1 her yerde demektir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Weight by population</source>
<translation>Nüfusa göre ağırlıklandır</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>A raster of counts per cell. Without an extent or a mask, all of it is used.</source>
<translation>Hücre başına kişi sayısı rasterı. Yayılım veya maske yoksa tamamı kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Weight by length</source>
<translation>Uzunluğa göre ağırlıklandır</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Pipelines or roads. Without an extent or a mask, all of them are used.</source>
<translation>Boru hatları veya yollar. Yayılım veya maske yoksa tümü kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Target annual rates</source>
<translation>Hedef yıllık oranlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Finds the levels that are exceeded at these rates, such as 0.0001.</source>
<translation>Bu oranlarla aşılan düzeyleri bulur; örneğin 0.0001.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Target probabilities</source>
<translation>Hedef olasılıklar</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Finds the levels that have these probabilities in the earthquake. With no target at all: 0.5, 0.1, 0.05.</source>
<translation>Depremde aşılma olasılığı bunlar olan düzeyleri bulur. Hiç hedef verilmezse: 0.5, 0.1, 0.05.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Levels whose probability is wanted, such as pga: 0.1, 0.3; ia: 1. If empty: one level of strong shaking per measure.</source>
<translation>Olasılığı istenen düzeyler; örneğin pga: 0.1, 0.3; ia: 1. Boşsa: her ölçü için bir kuvvetli sarsıntı düzeyi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Probability and annual rate by measure, area ratio and level.</source>
<translation>Şiddet ölçüsüne, alan oranına ve düzeye göre olasılık ve yıllık oran.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>The level at each target, with its 90 % sampling interval.</source>
<translation>Her hedefteki düzey ve %90 örnekleme aralığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>The levels, the curves and the scenario.</source>
<translation>Düzeyler, eğriler ve senaryo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Level of the first measure, ratio and target</source>
<translation>İlk ölçü, oran ve hedefin düzeyi</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Probability of the first threshold and ratio</source>
<translation>İlk eşik ve oranın olasılığı</translation>
</message>
<message>
<location filename="../core/options/algorithms/exceedancearea.py" />
<source>Annual rate of the first threshold and ratio</source>
<translation>İlk eşik ve alan oranı için yıllık oran</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Map f0</source>
<translation>f0 haritala</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Maps the resonance frequency f0, and the amplitude A0, between the sites of an H/V survey, with their uncertainty. Each site counts according to its own scatter, and cells far from any site are left blank.

The layer from the H/V algorithm is taken as it is. Weak peaks count with a wider error, and flat curves as rock. Sites that are unreliable, or whose f0, A0 or position is at odds with the others, are named and left out. What you decide in the review panel, or type into f0, is always used.</source>
<translation>Rezonans frekansı f0 ile genlik A0 değerlerini bir H/V etüdünün sahaları arasında, belirsizlikleriyle birlikte haritalar. Her saha kendi saçılımına göre ağırlık alır; tüm sahalardan uzak hücreler boş bırakılır.

H/V algoritmasının ürettiği katman olduğu gibi kullanılır. Zayıf pikler daha geniş bir hatayla, düz eğriler kaya olarak sayılır. Güvenilir olmayan veya f0, A0 ya da konumu diğerleriyle çelişen sahalar adlarıyla belirtilip dışarıda bırakılır. İnceleme panelinde verdiğiniz kararlar ve f0 alanına yazdığınız değerler her zaman kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>H/V, HVSR, resonance, microzonation, kriging</source>
<translation>H/V, HVSR, resonance, microzonation, kriging, rezonans, mikrobölgeleme, hakim frekans</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Points with f0 in Hz, or the period T0 in s.</source>
<translation>Hz cinsinden f0 veya s cinsinden T0 periyodu olan noktalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Field with f0 (Hz) or T0 (s)</source>
<translation>f0 (Hz) veya T0 (s) alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The resonance frequency, or its period.</source>
<translation>Rezonans frekansı veya periyodu.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Field with the standard deviation of f0</source>
<translation>f0 standart sapmasını içeren alan</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Each site's own uncertainty. If empty: the field f0_sd, if there is one.</source>
<translation>Her sahanın kendi belirsizliği. Boşsa: varsa f0_sd alanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Unit of the deviation</source>
<translation>Sapmanın birimi</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Of ln f0, or in Hz. By its name, a field that ends in hz is in Hz.</source>
<translation>ln f0 sapması veya Hz cinsinden. Adına göre, hz ile biten bir alan Hz cinsindendir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>From the field's name</source>
<translation>Alanın adından</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Natural logarithm</source>
<translation>Doğal logaritma</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The field holds</source>
<translation>Alanın içeriği</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>By its name, a field such as T0 or period holds periods.</source>
<translation>Adına göre, T0 veya period gibi bir alan periyot içerir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Frequencies (Hz)</source>
<translation>Frekanslar (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Periods (s)</source>
<translation>Periyotlar (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>A0 field</source>
<translation>A0 alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The peak's amplitude. If empty: the field a0, if there is one.</source>
<translation>Pikin genliği. Boşsa: varsa a0 alanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Include unreliable and suspect sites</source>
<translation>Güvenilir olmayan ve şüpheli sahaları dahil et</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Those that fail SESAME's reliability, or are at odds with their neighbours.</source>
<translation>SESAME güvenilirliğini sağlamayan veya komşularıyla çelişen sahalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>f0 of rock (Hz)</source>
<translation>Kayanın f0 değeri (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The value at which sites with a flat curve enter the map.</source>
<translation>Eğrisi düz olan sahaların haritaya girdiği değer.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Blank beyond (m)</source>
<translation>Boş bırakma uzaklığı (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Cells this far from every site get no data. If empty: from the sites' spacing.</source>
<translation>Tüm sahalara bundan daha uzak hücreler 'veri yok' olur. Boşsa: sahaların aralığından belirlenir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Contour levels (Hz)</source>
<translation>Eş değer eğrisi düzeyleri (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Such as 0.5, 1, 2. If empty: round values.</source>
<translation>Örneğin 0.5, 1, 2. Boşsa: yuvarlak değerler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Variables that ln f0 follows linearly, such as elevation.</source>
<translation>ln f0 değerinin doğrusal olarak izlediği değişkenler; örneğin kot.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>f0 map</source>
<translation>f0 haritası</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The median of f0.</source>
<translation>f0 medyanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Of ln f0.</source>
<translation>ln f0 için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Lines of equal f0.</source>
<translation>Eşit f0 çizgileri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>A0 map</source>
<translation>A0 haritası</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The median of A0, if the sites have it.</source>
<translation>Sahalarda A0 varsa medyanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Standard deviation of ln A0</source>
<translation>ln A0 standart sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Made if the sites have A0.</source>
<translation>Sahalarda A0 varsa üretilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>Probability of rock</source>
<translation>Kaya olasılığı</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>That f0 is above 10 Hz.</source>
<translation>f0 değerinin 10 Hz üzerinde olma olasılığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/f0map.py" />
<source>The map, its cross-validation and the variogram.</source>
<translation>Harita, çapraz doğrulaması ve variogram.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Fit variogram</source>
<translation>Variogram uydur</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Measures how values differ with distance and fits a covariance model, with 90 % limits on its range. The model file can be given to the kriging and shaking algorithms.

To pool several earthquakes, name the event as the group: stations are then paired within each event only. Ranges are practical ranges: exponential correlation is exp(-3h/range).</source>
<translation>Değerlerin uzaklıkla nasıl farklılaştığını ölçer ve etki mesafesinin %90 güven sınırlarıyla birlikte bir kovaryans modeli uydurur. Model dosyası kriging ve sarsıntı algoritmalarına verilebilir.

Birden çok depremi birleştirmek için grup olarak deprem alanını seçin: istasyon çiftleri yalnızca aynı deprem içinde oluşturulur. Etki mesafeleri pratik etki mesafesidir: üstel korelasyon exp(-3h/etki mesafesi) biçimindedir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>variogram, correlation, range, REML</source>
<translation>variogram, correlation, range, REML, varyogram, korelasyon, etki mesafesi, yapısal uzaklık</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Group field</source>
<translation>Grup alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Points are paired only within a group, such as one earthquake.</source>
<translation>Çiftler yalnızca aynı grup (örneğin tek bir deprem) içinde oluşturulur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Normalise each group</source>
<translation>Her grubu normalleştir</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Divides each group by its own standard deviation.</source>
<translation>Her grubu kendi standart sapmasına böler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Estimator</source>
<translation>Kestirici</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>The robust one resists outliers, but fails on tied values.</source>
<translation>Dayanıklı olan, aykırı değerlerden az etkilenir ama eşit değerlerde başarısız olur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Classical (Matheron)</source>
<translation>Klasik (Matheron)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Robust (Cressie &amp; Hawkins)</source>
<translation>Dayanıklı (Cressie &amp; Hawkins)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Bin width (km)</source>
<translation>Sınıf genişliği (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>If empty: 15 bins.</source>
<translation>Boşsa: 15 uzaklık sınıfı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>If empty: half the largest distance.</source>
<translation>Boşsa: en büyük uzaklığın yarısı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Least pairs per bin</source>
<translation>Sınıf başına en az çift sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Bins with fewer are left out.</source>
<translation>Daha az çifti olan sınıflar dışarıda bırakılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Directions (°)</source>
<translation>Yönler (°)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Azimuths to bin separately, such as 0, 45, 90, 135.</source>
<translation>Ayrı ayrı hesaplanacak azimutlar; örneğin 0, 45, 90, 135.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Angle tolerance (°)</source>
<translation>Açı toleransı (°)</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Either side of each direction.</source>
<translation>Her yönün iki yanında.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Confidence limits on the range</source>
<translation>Etki mesafesinin güven sınırları</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>90 % limits, from the profile likelihood.</source>
<translation>Profil olabilirliğinden %90 sınırları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>Compare with published models of</source>
<translation>Yayımlanmış modelleriyle karşılaştırılacak ölçü</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>A measure such as pga or sa_0p3. If empty: that in the field's name.</source>
<translation>pga veya sa_0p3 gibi bir şiddet ölçüsü. Boşsa: alan adındaki ölçü.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>lag_km, pairs, gamma, azimuth and the fitted value.</source>
<translation>lag_km, pairs, gamma, azimuth ve uydurulan değer.</translation>
</message>
<message>
<location filename="../core/options/algorithms/fitvariogram.py" />
<source>The variogram, its model and its map.</source>
<translation>Variogram, modeli ve haritası.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>H/V of a survey (HVSR)</source>
<translation>Etüdün H/V analizi (HVSR)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Turns a folder of noise recordings into a layer of sites with the resonance frequency f0, its amplitude A0, further peaks, Kg and the SESAME verdicts.

Reads miniSEED, SAC, GCF and SEG-2 (these need ObsPy); SAF, CityShark, Tromino and plain text; ESM, AT2, AFAD, COSMOS and K-NET earthquake records; and finished curves from Geopsy, Grilla and hvsrpy. A bad file does not stop the run: the field 'problem' says why a site has no f0.

Only a flat curve near 1 counts as rock. To check and correct the sites, open the review panel from the ShakeField menu. The layer holds its curves and your decisions, and a rerun keeps those.</source>
<translation>Bir klasördeki gürültü kayıtlarını; rezonans frekansı f0, genliği A0, ek pikler, Kg ve SESAME değerlendirmelerini içeren bir saha katmanına dönüştürür.

miniSEED, SAC, GCF ve SEG-2 (bunlar ObsPy gerektirir); SAF, CityShark, Tromino ve düz metin; ESM, AT2, AFAD, COSMOS ve K-NET deprem kayıtları ile Geopsy, Grilla ve hvsrpy'nin hazır eğrilerini okur. Hatalı bir dosya işlemi durdurmaz: bir sahada neden f0 bulunmadığı 'problem' alanında yazar.

Yalnızca 1 civarındaki düz bir eğri kaya sayılır. Sahaları denetleyip düzeltmek için ShakeField menüsünden inceleme panelini açın. Katman eğrilerini ve kararlarınızı saklar; yeniden çalıştırma bu kararları korur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>HVSR, H/V, Nakamura, ambient noise, microtremor, SESAME, Geopsy, f0, resonance</source>
<translation>HVSR, H/V, Nakamura, ambient noise, microtremor, SESAME, Geopsy, f0, resonance, çevresel gürültü, mikrotremor, rezonans, hakim frekans, hakim periyot, yatay/düşey spektral oran</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Folder of recordings or curves</source>
<translation>Kayıt veya eğri klasörü</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Subfolders are read too. A site is one file, or one file for each component.</source>
<translation>Alt klasörler de okunur. Bir saha, tek dosyadan veya her bileşen için birer dosyadan oluşur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Sites (layer or table of coordinates)</source>
<translation>Sahalar (katman veya koordinat tablosu)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Matched to the files by name; columns start and end cut day files into sites. If empty: a table in the folder, or the positions in the files.</source>
<translation>Dosyalarla ada göre eşleştirilir; start ve end sütunları günlük dosyaları sahalara böler. Boşsa: klasördeki bir tablo veya dosyalardaki konumlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with the names</source>
<translation>Adları içeren alan</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>File names or station codes. If empty: the field that matches the most.</source>
<translation>Dosya adları veya istasyon kodları. Boşsa: en çok eşleşen alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>CRS of the table's coordinates</source>
<translation>Tablodaki koordinatların KRS'si</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For a table with x and y. Longitude and latitude are WGS 84 if it is empty.</source>
<translation>x ve y içeren tablo için. Boşsa boylam ve enlem WGS 84 kabul edilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>At least ten periods of f0. If empty: 60 s for noise, 10 s for an earthquake.</source>
<translation>f0 periyodunun en az on katı. Boşsa: gürültü için 60 s, deprem için 10 s.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Window overlap (%)</source>
<translation>Pencere örtüşmesi (%)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>From 0 to 90.</source>
<translation>0 ile 90 arasında.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Start time (s)</source>
<translation>Başlangıç zamanı (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Counted from the start of the recording.</source>
<translation>Kaydın başından itibaren.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>End time (s)</source>
<translation>Bitiş zamanı (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Samples after this time are not used.</source>
<translation>Bu zamandan sonraki örnekler kullanılmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Kind of signal</source>
<translation>Sinyal türü</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>An earthquake gives one S-wave window: at the start time, or the strongest.</source>
<translation>Deprem tek bir S dalgası penceresi verir: başlangıç zamanındaki veya en kuvvetli olan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Ambient noise</source>
<translation>Ortam gürültüsü</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Window rejection</source>
<translation>Pencere eleme</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Avoids transients, or drops the windows whose peak is astray.</source>
<translation>Geçici sinyallerden kaçınır veya piki sapan pencereleri eler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Rejection of windows</source>
<translation>Pencere eleme</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Transients (STA/LTA)</source>
<translation>Geçici sinyaller (STA/LTA)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Stray peaks (frequency domain)</source>
<translation>Sapan pikler (frekans ortamı)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Transients and stray peaks</source>
<translation>Geçici sinyaller ve sapan pikler</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>STA length (s)</source>
<translation>STA uzunluğu (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The short-term average of STA/LTA.</source>
<translation>STA/LTA'nın kısa süreli ortalaması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>LTA length (s)</source>
<translation>LTA uzunluğu (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The long-term average of STA/LTA.</source>
<translation>STA/LTA'nın uzun süreli ortalaması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Lowest STA/LTA</source>
<translation>En düşük STA/LTA</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Quieter moments are avoided.</source>
<translation>Daha sakin anlar kullanılmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Highest STA/LTA</source>
<translation>En yüksek STA/LTA</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Louder moments are avoided.</source>
<translation>Daha gürültülü anlar kullanılmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Frequency-domain limit (standard deviations)</source>
<translation>Frekans ortamı sınırı (standart sapma)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Windows whose peak lies further from the others are rejected.</source>
<translation>Piki diğerlerinden daha fazla sapan pencereler elenir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Combination of the horizontals</source>
<translation>Yatay bileşenlerin birleştirilmesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Geopsy uses the quadratic mean; hvsrpy the geometric mean, about 13 % lower.</source>
<translation>Geopsy karesel ortalamayı, hvsrpy ise yaklaşık %13 daha düşük olan geometrik ortalamayı kullanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Spectra</source>
<translation>Spektrumlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Geometric mean</source>
<translation>Geometrik ortalama</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Quadratic mean</source>
<translation>Karesel ortalama</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Arithmetic mean</source>
<translation>Aritmetik ortalama</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Vector sum</source>
<translation>Vektörel toplam</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Larger component</source>
<translation>Büyük bileşen</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>One azimuth</source>
<translation>Tek azimut</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Where the curves start.</source>
<translation>Eğrilerin başladığı frekans.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Where the curves end. If empty: as high as the sampling rate allows, up to 50 Hz.</source>
<translation>Eğrilerin bittiği yer. Boşsa: örnekleme hızının izin verdiği kadar, en çok 50 Hz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Number of frequencies</source>
<translation>Frekans sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Evenly spaced in logs. Without a highest frequency: so many up to 20 Hz.</source>
<translation>Logaritmik olarak eşit aralıklı. En yüksek frekans verilmezse: 20 Hz'e kadar bu sayıda.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Konno-Ohmachi b</source>
<translation>Konno-Ohmachi b</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A smaller value smooths more.</source>
<translation>Küçük değer daha çok yumuşatır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>FFT length, in windows</source>
<translation>FFT uzunluğu, pencere cinsinden</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Windows are padded with zeros to this multiple. Geopsy does not pad: 1.</source>
<translation>Pencereler sıfır eklenerek bu kata uzatılır. Geopsy sıfır eklemez: 1.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Azimuth (degrees from north)</source>
<translation>Azimut (kuzeyden derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The direction of the horizontal, when the combination is one azimuth.</source>
<translation>Birleştirme tek bir azimut olduğunda yatay bileşenin yönü.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>H/V by azimuth, every (degrees)</source>
<translation>Azimuta göre H/V adımı (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For example 10. Adds each site's strongest direction, a plot and a table.</source>
<translation>Örneğin 10. Her sahanın en kuvvetli yönünü, bir grafik ve bir tablo ekler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Which peak is f0</source>
<translation>f0 olarak alınacak pik</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A peak that a Geopsy file names counts as the highest.</source>
<translation>Bir Geopsy dosyasının belirttiği pik en yüksek pik sayılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Peaks</source>
<translation>Pikler</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The highest peak</source>
<translation>En yüksek pik</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The peak of lowest frequency</source>
<translation>En düşük frekanslı pik</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Seek f0 from (Hz)</source>
<translation>f0 aramasının alt sınırı (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: the lowest frequency.</source>
<translation>Boşsa: en düşük frekans.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Seek f0 up to (Hz)</source>
<translation>f0 aramasının üst sınırı (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: the highest frequency.</source>
<translation>Boşsa: en yüksek frekans.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Least amplitude of a clear peak</source>
<translation>Belirgin bir pikin en küçük genliği</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A lower peak is weak, and is mapped with a wider error.</source>
<translation>Daha alçak bir pik zayıftır ve daha geniş bir hatayla haritalanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Where each window's peak is sought</source>
<translation>Her pencerenin pikinin arandığı yer</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For the scatter of f0. Geopsy looks near f0, hvsrpy over the whole band.</source>
<translation>f0 saçılımı için. Geopsy f0 yakınında, hvsrpy tüm bantta arar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Near f0</source>
<translation>f0 yakınında</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Over the whole band</source>
<translation>Tüm bantta</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Sampling rate (Hz)</source>
<translation>Örnekleme frekansı (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For text files that state none.</source>
<translation>Bunu belirtmeyen metin dosyaları için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Files</source>
<translation>Dosyalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Order of unnamed channels</source>
<translation>Adsız kanalların sırası</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For text columns and SEG-2 traces without names.</source>
<translation>Adı olmayan metin sütunları ve SEG-2 izleri için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Vertical, north, east</source>
<translation>Düşey, kuzey, doğu</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Vertical, east, north</source>
<translation>Düşey, doğu, kuzey</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>North, east, vertical</source>
<translation>Kuzey, doğu, düşey</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>East, north, vertical</source>
<translation>Doğu, kuzey, düşey</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Use what can be read of truncated files</source>
<translation>Yarım kalmış dosyaların okunabilen kısmını kullan</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Otherwise their sites get no result.</source>
<translation>Aksi hâlde bu dosyaların sahaları için sonuç üretilmez.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>One site for each</source>
<translation>Bir saha sayılacak birim</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>All recordings of a station code or a subfolder can be pooled into one site.</source>
<translation>Bir istasyon kodunun veya alt klasörün tüm kayıtları tek sahada toplanabilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Recording</source>
<translation>Kayıt</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Station code</source>
<translation>İstasyon kodu</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Subfolder</source>
<translation>Alt klasör</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Files to use</source>
<translation>Kullanılacak dosyalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>With both, a curve that has a recording of its name is left out.</source>
<translation>İkisi de seçiliyse, aynı adlı kaydı olan bir eğri dışarıda bırakılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Recordings and curves</source>
<translation>Kayıtlar ve eğriler</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Recordings only</source>
<translation>Yalnızca kayıtlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Finished curves only</source>
<translation>Yalnızca hazır eğriler</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with each site's start time (s)</source>
<translation>Her sahanın başlangıç zamanını içeren alan (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For example the S arrival. Where it is empty, the start time above is used.</source>
<translation>Örneğin S varışı. Boş olduğu yerlerde yukarıdaki başlangıç zamanı kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with x or longitude</source>
<translation>x veya boylam alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: found by its name.</source>
<translation>Boşsa: adına göre bulunur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Field with y or latitude</source>
<translation>y veya enlem alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Plot each site</source>
<translation>Her sahanın grafiğini çiz</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>For the report and the folder of curves.</source>
<translation>Rapor ve eğri klasörü için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Earlier sites with your decisions</source>
<translation>Kararlarınızı içeren önceki sahalar</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>If empty: the layer of sites above, or the layer that the output replaces.</source>
<translation>Boşsa: yukarıdaki saha katmanı veya çıktının yerine geçtiği katman.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Curves and plots</source>
<translation>Eğriler ve grafikler</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A Geopsy .hv file and a plot for each site, for use in other programs.</source>
<translation>Başka programlarda kullanmak üzere her saha için bir Geopsy .hv dosyası ve bir grafik.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>A point for each site, ready for the f0 map.</source>
<translation>Her saha için, f0 haritasına hazır bir nokta.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The survey's map and table, and each site's plot and SESAME criteria.</source>
<translation>Etüdün haritası ve tablosu ile her sahanın grafiği ve SESAME ölçütleri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>Table of results</source>
<translation>Sonuç tablosu</translation>
</message>
<message>
<location filename="../core/options/algorithms/hvsr.py" />
<source>The report's table, for a spreadsheet: save it as .xlsx, .ods or .csv.</source>
<translation>Raporun tablosu, hesap tablosu için: .xlsx, .ods veya .csv olarak kaydedin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Import rupture</source>
<translation>Kırılmayı içe aktar</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Reads an earthquake's source as a rupture layer, for the shaking algorithms: ShakeMap's rupture.json, fault text file or event.xml, an OpenQuake rupture model, a slip model (.fsp) or a QuakeML origin.

A fault is drawn as its outline, with depths as Z. You may edit the magnitude and the rake in the attribute table. An empty rake means that the mechanism is unknown.</source>
<translation>Bir depremin kaynağını sarsıntı algoritmaları için kırılma katmanı olarak okur: ShakeMap rupture.json, fay metin dosyası veya event.xml, OpenQuake kırılma modeli, kayma modeli (.fsp) ya da QuakeML odağı.

Fay, derinlikler Z olmak üzere dış çizgisiyle çizilir. Büyüklüğü ve kayma açısını öznitelik tablosunda düzenleyebilirsiniz. Boş kayma açısı mekanizmanın bilinmediğini gösterir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>fault, earthquake, source, ShakeMap, OpenQuake, FSP, QuakeML</source>
<translation>fay, deprem, kaynak, ShakeMap, OpenQuake, FSP, QuakeML</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Rupture file</source>
<translation>Kırılma dosyası</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>The format is recognised from the contents.</source>
<translation>Biçim, içerikten tanınır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Rupture files</source>
<translation>Kırılma dosyaları</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Event file (ShakeMap or QuakeML)</source>
<translation>Olay dosyası (ShakeMap veya QuakeML)</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Magnitude and hypocentre. Empty: the event.xml beside a fault text file.</source>
<translation>Büyüklük ve odak. Boşsa: fay metin dosyasının yanındaki event.xml.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>XML</source>
<translation>XML</translation>
</message>
<message>
<location filename="../core/options/algorithms/importrupture.py" />
<source>Replaces that of the file.</source>
<translation>Dosyadaki değerin yerine geçer.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Import stations</source>
<translation>İstasyonları içe aktar</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Reads recorded shaking as a station layer: ShakeMap's stationlist.json or station XML, an OpenQuake station CSV, a flatfile, or your own table or spreadsheet with columns such as lon, lat, vs30 and PGA (cm/s2).

Values become the geometric mean of the horizontal components: pga and sa in g, pgv in cm/s, ia and cav in m/s. The log shows the columns and units used, and counts what was left out.</source>
<translation>Kaydedilen sarsıntıyı istasyon katmanı olarak okur: ShakeMap stationlist.json veya istasyon XML dosyası, OpenQuake istasyon CSV dosyası, bir flatfile ya da lon, lat, vs30 ve PGA (cm/s2) gibi sütunları olan kendi tablonuz veya hesap tablonuz.

Değerler yatay bileşenlerin geometrik ortalamasına çevrilir: pga ve sa g, pgv cm/s, ia ve cav m/s cinsindendir. Günlük, kullanılan sütunları ve birimleri gösterir, dışarıda bırakılanları sayar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>ShakeMap, OpenQuake, flatfile, ESM, CSV, Excel, PGA, recordings</source>
<translation>ShakeMap, OpenQuake, flatfile, ESM, CSV, Excel, PGA, kayıtlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Station file</source>
<translation>İstasyon dosyası</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Station files</source>
<translation>İstasyon dosyaları</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Event</source>
<translation>Deprem</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>For a table of several earthquakes: a name or id, or 'all' for a variogram.</source>
<translation>Birden çok deprem içeren tablo için: ad veya kimlik; variogram için 'all'.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Unit of PGA and SA</source>
<translation>PGA ve SA birimi</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>For columns whose names state none. Empty: g, or the format's own.</source>
<translation>Adında birim belirtilmeyen sütunlar için. Boşsa: g veya biçimin kendi birimi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Columns of a table</source>
<translation>Tablonun sütunları</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Per cent of g</source>
<translation>g'nin yüzdesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Rename columns</source>
<translation>Sütunları yeniden adlandır</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>For columns that are not recognised, as in: lon = X; pga (%g) = Peak</source>
<translation>Tanınmayan sütunlar için; örneğin: lon = X; pga (%g) = Peak</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Empty: longitude and latitude in WGS 84.</source>
<translation>Boşsa: WGS 84 boylam ve enlemi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Single values are the larger horizontal component</source>
<translation>Tek değerler büyük olan yatay bileşendir</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Reduces their PGA, PGV and SA to the usual geometric mean.</source>
<translation>Bunların PGA, PGV ve SA değerlerini olağan geometrik ortalamaya indirger.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>What is taken</source>
<translation>Neler alınır</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Include felt reports</source>
<translation>Hissedilme bildirimlerini dahil et</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>As macroseismic intensity, in the field mmi. A list with nothing else always gives them.</source>
<translation>Makrosismik şiddet olarak, mmi alanında. Başka verisi olmayan bir liste bunları her zaman verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Keep all of a table's columns</source>
<translation>Tablonun tüm sütunlarını koru</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>They are added unconverted. A name that is taken gets the prefix in_.</source>
<translation>Dönüştürülmeden eklenirler. Zaten kullanılan bir ad in_ ön ekini alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Keep flagged amplitudes</source>
<translation>İşaretlenmiş genlikleri koru</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>ShakeMap flags those that it takes for outliers, or whose direction is unknown.</source>
<translation>ShakeMap aykırı saydığı veya yönü bilinmeyen genlikleri işaretler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Sheet</source>
<translation>Sayfa</translation>
</message>
<message>
<location filename="../core/options/algorithms/importstations.py" />
<source>Of a spreadsheet. Empty: the first with coordinates and observations.</source>
<translation>Hesap tablosunun sayfası. Boş: koordinat ve gözlem içeren ilk sayfa.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Intensity measures from accelerograms</source>
<translation>İvme kayıtlarından şiddet ölçüleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Turns a folder of accelerograms into a station layer for the shaking maps: PGA and 5 %-damped SA (g), PGV (cm/s), Arias intensity, CAV and standardised CAV (m/s), and significant durations (s).

A file that cannot be read is named and passed over. The field 'problem' says why a station has no values, or why to doubt them.

Units are never guessed. For miniSEED or SAC in counts, put the StationXML, SeisComP or dataless SEED file in the folder.</source>
<translation>Bir klasördeki ivme kayıtlarını sarsıntı haritaları için istasyon katmanına dönüştürür: PGA ve %5 sönümlü SA (g), PGV (cm/s), Arias şiddeti, CAV ve standartlaştırılmış CAV (m/s) ile anlamlı süreler (s).

Okunamayan dosyanın adı bildirilir ve dosya atlanır. Bir istasyonda neden değer olmadığı veya değerlerin neden şüpheli olduğu 'problem' alanında yazar.

Birimler hiçbir zaman tahmin edilmez. Sayım (count) cinsinden miniSEED veya SAC için StationXML, SeisComP veya dataless SEED dosyasını klasöre koyun.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>accelerogram, PGA, PGV, Arias, CAV, response spectrum, RotD50, AT2, strong motion</source>
<translation>accelerogram, PGA, PGV, Arias, CAV, response spectrum, RotD50, AT2, strong motion, ivme kaydı, tepki spektrumu, kuvvetli yer hareketi</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>SA periods (s)</source>
<translation>SA periyotları (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>A list such as 0.3, 1. Each gives a field such as sa_0p3.</source>
<translation>Bir liste; örneğin 0.3, 1. Her periyot sa_0p3 gibi bir alan üretir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Horizontal component</source>
<translation>Yatay bileşen</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>The geometric mean of the two, the larger, or the median over all directions.</source>
<translation>İki bileşenin geometrik ortalaması, büyük olanı veya tüm yönlerin medyanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>Median over all directions (RotD50)</source>
<translation>Tüm yönlerin medyanı (RotD50)</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>A point for each station and earthquake.</source>
<translation>Her istasyon ve deprem için bir nokta.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>The measures of each channel, verticals included.</source>
<translation>Düşeyler dahil her kanalın şiddet ölçüleri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/intensitymeasures.py" />
<source>The measures, with plots of the records and their spectra.</source>
<translation>Şiddet ölçüleri ile kayıtların ve spektrumlarının grafikleri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Invert for a Vs profile</source>
<translation>Vs profili için ters çözüm</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Finds the layered profiles that fit a Rayleigh dispersion curve, alone or with the site's H/V peak. Gives Vs30 and the depth to bedrock with their uncertainty, and the depth below which the data are silent.

The profile goes into '1-D site response', and the sites into 'Map Vs30', as they are.

The curve must be the fundamental mode. Many profiles fit one curve, so trust Vs30 more than any one layer.</source>
<translation>Bir Rayleigh dispersiyon eğrisine, tek başına veya sahanın H/V tepesiyle birlikte uyan tabakalı profilleri bulur. Vs30 ile ana kaya derinliğini belirsizlikleriyle ve verilerin bilgi vermediği derinliği verir.

Profil 'Bir boyutlu zemin tepkisi' aracına, sahalar ise Vs30 haritasına olduğu gibi girer.

Eğri temel mod olmalıdır. Bir eğriye birçok profil uyar; bu yüzden Vs30'a tek bir tabakadan daha çok güvenin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>inversion, dispersion, Rayleigh, Vs profile, Vs30, bedrock, MASW, array, H/V, HVSR</source>
<translation>ters çözüm, dispersiyon, Rayleigh, Vs profili, Vs30, ana kaya, MASW, dizilim, H/V, HVSR</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>A table with frequency_hz and velocity_m_s, and perhaps velocity_sd and site.</source>
<translation>frequency_hz ve velocity_m_s, varsa velocity_sd ve site içeren bir tablo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>H/V curve</source>
<translation>H/V eğrisi</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Of one site, from the H/V survey, Geopsy, Grilla or hvsrpy. Its peak sees deeper than the array.</source>
<translation>Tek sahanın; H/V etüdünden, Geopsy, Grilla veya hvsrpy'den. Tepesi dizilimden daha derini görür.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Gives the results their positions, by the name of the site.</source>
<translation>Saha adına göre sonuçlara konum verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Folder of H/V curves</source>
<translation>H/V eğrileri klasörü</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>For several sites: files named after them.</source>
<translation>Birden çok saha için: onların adını taşıyan dosyalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Vs of the bedrock (m/s)</source>
<translation>Ana kayanın Vs değeri (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Bedrock begins where Vs reaches this and stays there.</source>
<translation>Ana kaya, Vs'nin bu değere ulaşıp altına düşmediği yerde başlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Number of layers</source>
<translation>Tabaka sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Above the half-space. Those that the curve does not need come out alike.</source>
<translation>Yarı sonsuz ortamın üstünde. Eğrinin gerektirmedikleri birbirine benzer çıkar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>The size of the ensemble. More take longer, and depend less on the seed.</source>
<translation>Topluluğun büyüklüğü. Fazlası daha uzun sürer ve tohuma daha az bağlıdır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>The same seed and settings give the same profiles.</source>
<translation>Aynı tohum ve ayarlar aynı profilleri verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>If empty, it is found by its name.</source>
<translation>Boşsa adına göre bulunur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Columns</source>
<translation>Sütunlar</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Deviation of the velocity</source>
<translation>Hızın sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Of its log, or in m/s. If empty, it is found by its name; without one it is 0.05.</source>
<translation>Logaritmasının veya m/s cinsinden. Boşsa adından bulunur; yoksa 0.05 alınır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Name of the curve's site</source>
<translation>Eğrinin saha adı</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Name in the layer of sites</source>
<translation>Saha katmanındaki ad</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>A typical profile of each site, one row per layer, for '1-D site response'.</source>
<translation>'Bir boyutlu zemin tepkisi' için her sahanın tipik profili; tabaka başına bir satır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>One row per site, for 'Map Vs30': Vs30, the depth to bedrock and their intervals.</source>
<translation>Vs30 haritası için saha başına bir satır: Vs30, ana kaya derinliği ve aralıkları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Every profile of each site's ensemble, one row per layer.</source>
<translation>Her sahanın topluluğundaki tüm profiller; tabaka başına bir satır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Each site's profiles, their fit to the curve, and Vs30.</source>
<translation>Her sahanın profilleri, eğriye uyumları ve Vs30.</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Vs30 of the first site (m/s)</source>
<translation>İlk sahanın Vs30 değeri (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/invertprofile.py" />
<source>Deviation of its log</source>
<translation>Logaritmasının sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Krige to a raster</source>
<translation>Kriging ile raster oluştur</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Estimates a value between its measured points, and how uncertain it is. With only the points and the field, the model is fitted and the grid chosen for you; the log says what was chosen.

Simple, universal, external-drift, block and indicator kriging and co-kriging are under Advanced. Check a model with 'Cross-validate'.</source>
<translation>Bir değeri ölçüldüğü noktalar arasında, belirsizliğiyle birlikte kestirir. Yalnızca noktalar ve alan verildiğinde model uydurulur ve ızgara sizin için seçilir; neyin seçildiği günlükte yazar.

Basit, evrensel, dış trendli, blok ve gösterge kriging ile ko-kriging gelişmiş parametreler altındadır. Modeli çapraz doğrulamayla denetleyin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>kriging, interpolation, Vs30</source>
<translation>kriging, interpolation, Vs30, enterpolasyon, krigleme, kestirim</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Back-transform to</source>
<translation>Geri dönüşüm istatistiği</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>After a transform, the median is the typical value and the mean the expected one.</source>
<translation>Dönüşümden sonra median tipik değeri, mean ise beklenen değeri verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Block size (m)</source>
<translation>Blok boyutu (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Estimates the average over a square of this side. If empty: the point value.</source>
<translation>Kenarı bu uzunlukta olan bir karenin ortalamasını kestirir. Boşsa: noktasal değer.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Places far from every point</source>
<translation>Her noktadan uzak yerler</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Their estimate is little more than the mean. Marked places keep it: a pale layer veils them on a map, and the log names them among points.</source>
<translation>Kestirimleri ortalamadan pek farklı değildir. İşaretlenen yerler kestirimi korur: haritada soluk bir katmanla örtülür, noktalar için günlükte adları verilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Far places</source>
<translation>Uzak yerler</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Mark them</source>
<translation>İşaretle</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Leave them blank</source>
<translation>Boş bırak</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Far means beyond (m)</source>
<translation>Uzak sayılma sınırı (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>If empty: from the model and the points' spacing.</source>
<translation>Boşsa: modelden ve noktaların aralığından.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Estimate</source>
<translation>Kestirim</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>The kriged value, in the field's units.</source>
<translation>Kriging kestirimi, alanın biriminde.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>In the field's units; under log, of its ln.</source>
<translation>Alanın biriminde; log dönüşümünde ln değerinin sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krige.py" />
<source>Pale polygons over the cells that are far, if there are any.</source>
<translation>Varsa, uzak hücrelerin üzerinde soluk çokgenler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Krige to points</source>
<translation>Noktalarda kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Estimates a value at the features of another layer, and adds the fields estimate and sd. Under a log transform, sd is that of the ln.

A target on a measured point gets that value with no uncertainty, unless the point has a measurement error.</source>
<translation>Bir değeri başka bir katmanın detaylarında kestirir ve estimate ile sd alanlarını ekler. log dönüşümünde sd, ln değerinin sapmasıdır.

Ölçüm noktasıyla çakışan bir hedef, o noktanın ölçüm hatası yoksa ölçülen değeri belirsizlik olmadan alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Targets</source>
<translation>Hedefler</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>Where to estimate. A line or polygon counts as its centre.</source>
<translation>Kestirim yapılacak yerler. Çizgi ve poligonların merkezi kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/krigepoints.py" />
<source>The targets, with estimate and sd.</source>
<translation>Hedefler, estimate ve sd alanlarıyla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Finds each slope's critical acceleration from a DEM and the strength of the ground, and from joint realisations of PGA and Arias intensity its Newmark displacement and its probability of failure. The failed area, and the failed length of roads, come with their exceedance curves.

Give cohesion and friction as fields of a geology layer, as rasters, or as one number each. The method is for shallow slides; it knows neither run-out nor liquefaction.</source>
<translation>Her yamacın kritik ivmesini DEM'den ve zemin dayanımından; Newmark yer değiştirmesini ve yenilme olasılığını PGA ile Arias şiddetinin ortak gerçekleşmelerinden bulur. Kayan alan ve yolların kayan uzunluğu aşılma eğrileriyle gelir.

Kohezyonu ve sürtünmeyi bir jeoloji katmanının alanları, raster veya birer sayı olarak verin. Yöntem sığ kaymalar içindir; yayılmayı ve sıvılaşmayı kapsamaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>slope, Newmark, displacement, critical acceleration, Jibson, road, ground failure</source>
<translation>yamaç, Newmark, yer değiştirme, kritik ivme, Jibson, yol, zemin yenilmesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Elevation (DEM)</source>
<translation>Yükseklik (DEM)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Heights in metres, best in cells of 30 m or less.</source>
<translation>Metre cinsinden yükseklikler; en iyisi 30 m veya daha küçük hücreler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Geology</source>
<translation>Jeoloji</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Polygons with the strength of each unit.</source>
<translation>Her birimin dayanımını içeren poligonlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Cohesion field (kPa)</source>
<translation>Kohezyon alanı (kPa)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: a field named cohesion.</source>
<translation>Boşsa: cohesion adlı bir alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Friction field (degrees)</source>
<translation>Sürtünme alanı (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: a field named friction.</source>
<translation>Boşsa: friction adlı bir alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Their failed length gets a curve too.</source>
<translation>Kayan uzunlukları için de bir eğri verilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Cohesion raster (kPa)</source>
<translation>Kohezyon rasteri (kPa)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Where it has data, it comes before the geology.</source>
<translation>Verisi olan yerde jeolojiden önce gelir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Ground</source>
<translation>Zemin</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Friction raster (degrees)</source>
<translation>Sürtünme rasteri (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Default cohesion (kPa)</source>
<translation>Varsayılan kohezyon (kPa)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Where no raster or geology gives it. If empty: those cells are left out.</source>
<translation>Raster veya jeolojinin vermediği yerde. Boşsa: o hücreler dışarıda bırakılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Default friction angle (degrees)</source>
<translation>Varsayılan sürtünme açısı (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Thickness of the slab (m)</source>
<translation>Kayan tabakanın kalınlığı (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>At right angles to the slope. The default is that of the USGS's global model.</source>
<translation>Yamaca dik yönde. Varsayılan, USGS'in küresel modelindeki değerdir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Unit weight (kN/m³)</source>
<translation>Birim hacim ağırlığı (kN/m³)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The default is that of the USGS's global model.</source>
<translation>Varsayılan, USGS'in küresel modelindeki değerdir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Saturated share of the slab</source>
<translation>Tabakanın doygun payı</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>From 0 for dry ground to 1 for water at the surface.</source>
<translation>Kuru zemin için 0'dan, su yüzeydeyse 1'e kadar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Least slope (degrees)</source>
<translation>En küçük eğim (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Gentler ground is taken not to slide.</source>
<translation>Daha az eğimli zeminin kaymadığı kabul edilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Displacement model</source>
<translation>Yer değiştirme modeli</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The regression that gives the Newmark displacement.</source>
<translation>Newmark yer değiştirmesini veren regresyon.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Failure and grid</source>
<translation>Yenilme ve ızgara</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Saygili &amp; Rathje (2008), from PGA and Arias intensity</source>
<translation>Saygılı ve Rathje (2008), PGA ve Arias şiddetinden</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Saygili &amp; Rathje (2008), from PGA and PGV</source>
<translation>Saygılı ve Rathje (2008), PGA ve PGV'den</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Rathje &amp; Saygili (2009), from PGA and magnitude</source>
<translation>Rathje ve Saygılı (2009), PGA ve büyüklükten</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson et al. (2000), from Arias intensity</source>
<translation>Jibson vd. (2000), Arias şiddetinden</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from PGA</source>
<translation>Jibson (2007), PGA'dan</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from PGA and magnitude</source>
<translation>Jibson (2007), PGA ve büyüklükten</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from Arias intensity</source>
<translation>Jibson (2007), Arias şiddetinden</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Jibson (2007), from PGA and Arias intensity</source>
<translation>Jibson (2007), PGA ve Arias şiddetinden</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Displacement at failure (cm)</source>
<translation>Yenilmedeki yer değiştirme (cm)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>A slope fails beyond it. If empty: the curve of Jibson et al. (2000) from Northridge, which never exceeds a probability of 0.335.</source>
<translation>Bu aşılınca yamaç yenilir. Boşsa: Jibson vd. (2000) Northridge eğrisi; olasılığı hiçbir zaman 0,335'i aşmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: the mask, or else the whole DEM.</source>
<translation>Boşsa: maske, yoksa DEM'in tamamı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>If empty: that of the DEM. Larger cells sample its slopes, and do not smooth them.</source>
<translation>Boşsa: DEM'inki. Daha büyük hücreler eğimleri örnekler, yumuşatmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The mean over the realisations.</source>
<translation>Gerçekleşmelerin ortalaması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The model's median in cm, averaged over the realisations.</source>
<translation>Modelin cm cinsinden medyanının gerçekleşmeler üzerinden ortalaması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>In g. Further bands hold the static factor of safety and the slope in degrees.</source>
<translation>g cinsinden. Diğer bantlar statik güvenlik katsayısını ve derece cinsinden eğimi içerir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The probability that the failed area, or the failed length, exceeds each amount.</source>
<translation>Kayan alanın veya kayan uzunluğun her bir miktarı aşma olasılığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>The map, the failed area and length with their curves, and the scenario.</source>
<translation>Harita, eğrileriyle kayan alan ve uzunluk, ve senaryo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Mean failed area (km²)</source>
<translation>Ortalama kayan alan (km²)</translation>
</message>
<message>
<location filename="../core/options/algorithms/landslides.py" />
<source>Mean failed length (km)</source>
<translation>Ortalama kayan uzunluk (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Microzones from f0 and A0</source>
<translation>f0 ve A0 ile mikrobölgeler</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Draws zones of one class of f0, and of A0 if you give it, as polygons without gaps or overlaps. The classes are those of the Italian microzonation standard unless you type your own. It can also class the squares of a regular grid.

With the maps' deviations, each zone gets p_class: the probability that a place in it truly has its class.</source>
<translation>f0 sınıfı (verilirse A0 sınıfı da) aynı olan bölgeleri boşluksuz ve örtüşmesiz poligonlar olarak çizer. Kendi sınıflarınızı girmezseniz İtalyan mikrobölgeleme standardının sınıfları kullanılır. Düzenli bir gridin karelerini de sınıflandırabilir.

Haritaların sapmaları verilirse her bölge için p_class hesaplanır: bölgedeki bir yerin gerçekten o sınıfta olma olasılığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>microzonation, zones, polygons, H/V, HVSR, classes, grid</source>
<translation>microzonation, zones, polygons, H/V, HVSR, classes, grid, mikrobölgeleme, bölgeler, poligonlar, sınıflar, karelaj</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>The amplitude of the H/V peak.</source>
<translation>H/V pikinin genliği.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Deviation of the A0 map</source>
<translation>A0 haritasının sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>The standard deviation of ln A0.</source>
<translation>ln A0 değerinin standart sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Minimum area (m²)</source>
<translation>En küçük alan (m²)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Smaller patches join a neighbour. If empty: about 0.1 % of the map.</source>
<translation>Daha küçük parçalar bir komşusuna katılır. Boşsa: haritanın yaklaşık %0,1'i.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Class limits of f0 (Hz)</source>
<translation>f0 sınıf sınırları (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Rising numbers. A class includes its lower limit.</source>
<translation>Artan sayılar. Alt sınır sınıfa dahildir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Class limits of A0</source>
<translation>A0 sınıf sınırları</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Rising numbers. Rock is not divided by A0.</source>
<translation>Artan sayılar. Kaya, A0 değerine göre sınıflara ayrılmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Size of the grid squares (m)</source>
<translation>Grid karelerinin boyutu (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>For the grid output. The corners lie at multiples of this size.</source>
<translation>Grid çıktısı için. Köşeler bu boyutun katlarında yer alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Smooth the borders</source>
<translation>Sınırları yumuşat</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Removes the steps of the cells. No border moves by a whole cell.</source>
<translation>Hücrelerin basamaklarını giderir. Hiçbir sınır tam bir hücre kadar kaymaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>One polygon per zone.</source>
<translation>Her bölge için bir poligon.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Microzones on a square grid</source>
<translation>Kare grid üzerinde mikrobölgeler</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Each square has the class that covers most of it.</source>
<translation>Her kare, en büyük kısmını kaplayan sınıfı alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>The area and the probability of each class.</source>
<translation>Her sınıfın alanı ve olasılığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/microzones.py" />
<source>Number of zones</source>
<translation>Bölge sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Draws the shaking at all assets together and turns it into loss, per asset and in total. The uncorrelated and fully correlated cases are shown beside the chosen one, as in Wagener et al. (2016).

The vulnerability table has the columns class, im and loss_ratio, with level for a curve, or median and beta for lognormal fragilities. OpenQuake's files are read as they are. Without a table the classes are those of Hazus, such as C1L-pre, with its repair costs; they were made for the United States. An example table with invented numbers is in {path}</source>
<translation>Sarsıntıyı tüm varlıklarda birlikte üretir ve varlık başına ve toplamda kayba çevirir. Korelasyonsuz ve tam korelasyonlu durumlar, Wagener vd. (2016) gibi, seçilenin yanında gösterilir.

Hasar görebilirlik tablosunda class, im ve loss_ratio sütunları ile eğri için level, lognormal kırılganlık için median ve beta bulunur. OpenQuake dosyaları olduğu gibi okunur. Tablo yoksa sınıflar, onarım maliyetleriyle birlikte C1L-pre gibi Hazus sınıflarıdır; bunlar Amerika Birleşik Devletleri için hazırlanmıştır. Uydurma sayılarla örnek bir tablo: {path}</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>risk, damage, fragility, vulnerability, exposure, OpenQuake, GMF, Hazus, district</source>
<translation>risk, hasar, kırılganlık, hasar görebilirlik, envanter, OpenQuake, GMF, Hazus, ilçe</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Losses come in the same unit. If empty: value, or the cost of an OpenQuake model.</source>
<translation>Kayıplar aynı birimde gelir. Boşsa: value veya OpenQuake modelinin maliyeti.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Vulnerability table</source>
<translation>Hasar görebilirlik tablosu</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>One row per point of a curve or per damage state, or an OpenQuake model (XML). If empty: the Hazus classes, made for the United States.</source>
<translation>Eğri noktası veya hasar durumu başına bir satır ya da bir OpenQuake modeli (XML). Boşsa: Amerika Birleşik Devletleri için hazırlanmış Hazus sınıfları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Draw each asset's damage</source>
<translation>Her varlığın hasarını rastgele çek</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>For single buildings: draws a damage state, or a loss ratio from the curve's cov. Otherwise an asset takes the mean loss at its shaking.</source>
<translation>Tekil binalar için: bir hasar durumu ya da eğrinin cov değerine göre bir kayıp oranı çeker. Aksi hâlde varlık, sarsıntısına karşılık gelen ortalama kaybı alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Occupancy field</source>
<translation>Kullanım türü alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>For the repair costs of the Hazus classes: RES1, COM1 and so on.</source>
<translation>Hazus sınıflarının onarım maliyetleri için: RES1, COM1 vb.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Default occupancy</source>
<translation>Varsayılan kullanım türü</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Where no field gives it. If empty: RES3, multi-family dwellings.</source>
<translation>Hiçbir alanın vermediği yerde. Boşsa: RES3, çok aileli konutlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Repair costs</source>
<translation>Onarım maliyetleri</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Your own loss ratios, in one column per damage state: one row for all, or one per class as in OpenQuake's consequences.</source>
<translation>Hasar durumu başına bir sütunda kendi kayıp oranlarınız: hepsi için tek satır ya da OpenQuake'in consequences dosyasındaki gibi sınıf başına bir satır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The assets with loss, loss_sd, loss_ratio and loss_ratio_sd.</source>
<translation>Varlıklar; loss, loss_sd, loss_ratio ve loss_ratio_sd ile.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Standard deviation per asset</source>
<translation>Varlık başına standart sapma</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The same fields, coloured by loss_sd.</source>
<translation>Aynı alanlar, loss_sd değerine göre renklendirilmiş.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The total loss of each realisation.</source>
<translation>Her gerçekleşmenin toplam kaybı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>The probability that the total loss exceeds each amount.</source>
<translation>Toplam kaybın her bir tutarı aşma olasılığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Mean, median, deviation and skewness of the total, in each case.</source>
<translation>Her durum için toplamın ortalaması, medyanı, sapması ve çarpıklığı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Statistics, the loss curve, the classes and the scenario.</source>
<translation>İstatistikler, kayıp eğrisi, sınıflar ve senaryo.</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Median loss</source>
<translation>Medyan kayıp</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Standard deviation of loss</source>
<translation>Kaybın standart sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/portfolioloss.py" />
<source>Skewness of loss</source>
<translation>Kaybın çarpıklığı</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>Predict correlation ranges (Du &amp; Wang)</source>
<translation>Korelasyon etki mesafelerini tahmin et (Du &amp; Wang)</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>Predicts how far PGA, Arias intensity and CAV stay correlated, from the range of Vs30 (Du &amp; Wang 2012). Uniform ground gives long ranges.

All ranges are practical ranges: correlation is exp(-3h/range).</source>
<translation>PGA, Arias şiddeti ve CAV'nin hangi uzaklığa kadar korelasyonlu kaldığını Vs30 etki mesafesinden tahmin eder (Du &amp; Wang 2012). Homojen zemin uzun etki mesafeleri verir.

Tümü pratik etki mesafesidir: korelasyon exp(-3h/etki mesafesi) biçimindedir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>correlation, range, Vs30</source>
<translation>correlation, range, Vs30, korelasyon, etki mesafesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>From 'Vs30 correlation range'. The paper's data span 0 to 27.7 km.</source>
<translation>'Vs30 korelasyon etki mesafesi' aracından. Makalenin verisi 0–27,7 km aralığındadır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>The three ranges, for the shaking algorithms.</source>
<translation>Sarsıntı algoritmaları için üç etki mesafesi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>PGA range (km)</source>
<translation>PGA etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>Arias intensity range (km)</source>
<translation>Arias şiddeti etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/predictrange.py" />
<source>CAV range (km)</source>
<translation>CAV etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Compares the stations with a ground-motion model, and splits each residual into the event term and the within-event term. Give a field such as pga_within to 'Fit variogram'.

With the correlation left at auto, the stations count as independent. A trend with distance fakes correlation; the distance correction removes it, as Du &amp; Wang do.</source>
<translation>İstasyonları bir yer hareketi modeliyle karşılaştırır ve her artığı deprem terimi ile deprem içi terime ayırır. pga_within gibi bir alanı 'Variogram uydur' aracına verin.

Korelasyon auto olarak bırakılırsa istasyonlar bağımsız sayılır. Uzaklığa bağlı bir eğilim yapay korelasyon doğurur; uzaklık düzeltmesi, Du &amp; Wang'ın yaptığı gibi bunu giderir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>residuals, event term, ground-motion model</source>
<translation>residuals, event term, ground-motion model, artıklar, rezidüel, deprem terimi, yer hareketi modeli, azalım ilişkisi</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Remove the trend with distance</source>
<translation>Uzaklığa bağlı eğilimi gider</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Removes a line in ln Rrup from the within-event residuals.</source>
<translation>Deprem içi artıklardan ln Rrup ile doğrusal olan eğilimi çıkarır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>The stations, with distances, medians and residuals in ln.</source>
<translation>İstasyonlar; uzaklıklar, medyanlar ve ln cinsinden artıklarla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/residuals.py" />
<source>Event terms, and residuals against distance and Vs30.</source>
<translation>Deprem terimleri ve artıkların uzaklık ve Vs30 ile değişimi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Ranks districts by physical risk times one plus social fragility, as in the Megacity Istanbul report of 2008, and shows how stable the ranks are.

The indicators are fields of the districts, such as those from 'Building damage' joined to a census. The report gives no weights: they are equal unless you give your own. The index compares these districts with each other, and with no others.</source>
<translation>İlçeleri, 2008 Megacity Istanbul raporundaki gibi, fiziksel risk çarpı bir artı sosyal kırılganlığa göre sıralar ve sıraların ne kadar kararlı olduğunu gösterir.

Göstergeler ilçelerin alanlarıdır; örneğin nüfus sayımıyla birleştirilmiş 'Bina hasarı' alanları. Rapor ağırlık vermez: kendiniz vermezseniz ağırlıklar eşittir. İndeks bu ilçeleri yalnızca birbiriyle karşılaştırır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>district, rank, social vulnerability, resilience, indicator, Istanbul, USRI</source>
<translation>ilçe, sıra, sosyal hasar görebilirlik, dirençlilik, gösterge, İstanbul, USRI</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Polygons with the indicators as fields.</source>
<translation>Göstergeleri alan olarak içeren poligonlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Such as damaged buildings, casualties or broken pipes. If empty: n_extensive and loss, from 'Building damage' and 'Portfolio loss'.</source>
<translation>Hasarlı binalar, can kaybı veya kırık borular gibi. Boşsa: 'Bina hasarı' ve 'Portföy kaybı'ndan n_extensive ve loss.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Fields where more is worse, such as poverty.</source>
<translation>Yoksulluk gibi, fazlası kötü olan alanlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Fields where more is better, such as hospital beds.</source>
<translation>Hastane yatağı gibi, fazlası iyi olan alanlar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>By field, such as n_extensive: 3; loss: 1. Physical ones count among themselves, and social ones with those of resilience. If empty: equal.</source>
<translation>Alana göre, örneğin n_extensive: 3; loss: 1. Fiziksel olanlar kendi aralarında, sosyal olanlar dirençlilik alanlarıyla birlikte sayılır. Boşsa: eşit.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>From 'Building damage' or 'Portfolio loss'. The ranks then vary with the shaking too.</source>
<translation>'Bina hasarı' veya 'Portföy kaybı'ndan. Sıralar o zaman sarsıntıyla da değişir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Doubt about the weights</source>
<translation>Ağırlıkların belirsizliği</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>In each trial every weight changes by up to this share of itself.</source>
<translation>Her denemede her ağırlık en çok kendisinin bu payı kadar değişir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>Number of trials</source>
<translation>Deneme sayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>How often the districts are ranked again.</source>
<translation>İlçelerin kaç kez yeniden sıralanacağı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>The districts with physical, social, risk_index, rank, rank_physical, rank_p05, rank_p95 and p_top.</source>
<translation>physical, social, risk_index, rank, rank_physical, rank_p05, rank_p95 ve p_top alanlarıyla ilçeler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/riskindex.py" />
<source>The map, the weights, and the ranks with their intervals.</source>
<translation>Harita, ağırlıklar ve aralıklarıyla sıralar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Sediment thickness from f0</source>
<translation>f0 ile sediman kalınlığı</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Turns an f0 map, or f0 at sites, into the thickness of the sediment by a law h = a f0^b, with its uncertainty. With an elevation model it maps the bedrock too.

Give boreholes that reach bedrock, and the law is fitted to them. A published law from another basin can be off by half or more.</source>
<translation>Bir f0 haritasını veya sahalardaki f0 değerlerini h = a f0^b bağıntısıyla, belirsizliğiyle birlikte sediman kalınlığına çevirir. Yükseklik modeli verilirse ana kayayı da haritalar.

Ana kayaya ulaşan sondajlar verirseniz bağıntı bunlara uydurulur. Başka bir havza için yayımlanmış bir bağıntı %50 veya daha fazla yanılabilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>bedrock, depth, H/V, HVSR, borehole, power law, quarter wavelength</source>
<translation>bedrock, depth, H/V, HVSR, borehole, power law, quarter wavelength, ana kaya, anakaya, derinlik, sondaj, kuvvet yasası, çeyrek dalga boyu</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Each gets a thickness, from its own f0 field or else from the map.</source>
<translation>Her birinin kalınlığı kendi f0 alanından, yoksa haritadan hesaplanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>A layer or table of depths to bedrock. They fit the law, or check it.</source>
<translation>Ana kaya derinliklerini içeren katman veya tablo. Bağıntıyı uydurmak veya sınamak için kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Field with the depth to bedrock (m)</source>
<translation>Ana kaya derinliğini içeren alan (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: a field named depth, bedrock_depth or thickness.</source>
<translation>Boşsa: depth, bedrock_depth veya thickness adlı alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>f0 field of the boreholes (Hz)</source>
<translation>Sondajların f0 alanı (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: a field named f0 or f0_hz, else the map.</source>
<translation>Boşsa: f0 veya f0_hz adlı alan, yoksa harita.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of the boreholes' f0</source>
<translation>Sondajların f0 sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: a field named f0_sd or f0_sd_hz.</source>
<translation>Boşsa: f0_sd veya f0_sd_hz adlı alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Thickness law</source>
<translation>Kalınlık bağıntısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Automatic: a quarter wavelength if Vs is given, your own law if a and b are, a fit if boreholes are, else Ibs-von Seht &amp; Wohlenberg's.</source>
<translation>Otomatik: Vs verilirse çeyrek dalga boyu, a ve b verilirse kendi bağıntınız, sondaj verilirse uydurma, yoksa Ibs-von Seht &amp; Wohlenberg bağıntısı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Fitted to the boreholes</source>
<translation>Sondajlara uydurulur</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Quarter wavelength, from Vs</source>
<translation>Çeyrek dalga boyu, Vs'den</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Ibs-von Seht &amp; Wohlenberg (1999)</source>
<translation>Ibs-von Seht &amp; Wohlenberg (1999)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Parolai et al. (2002)</source>
<translation>Parolai vd. (2002)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Hinzen et al. (2004)</source>
<translation>Hinzen vd. (2004)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Birgören et al. (2009)</source>
<translation>Birgören vd. (2009)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Van Noten et al. (2022)</source>
<translation>Van Noten vd. (2022)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Mean Vs of the sediment (m/s)</source>
<translation>Sedimanın ortalama Vs değeri (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>For the quarter-wavelength law, h = Vs / (4 f0).</source>
<translation>Çeyrek dalga boyu (quarter-wavelength) bağıntısı için: h = Vs / (4 f0).</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Weight boreholes by the deviation of f0</source>
<translation>Sondajları f0 sapmasına göre ağırlıklandır</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Otherwise, or without deviations, ln h is regressed on ln f0.</source>
<translation>Aksi hâlde veya sapma yoksa ln h değerinin ln f0 üzerine regresyonu yapılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Custom law: a</source>
<translation>Özel bağıntı: a</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The thickness in m at 1 Hz.</source>
<translation>1 Hz için m cinsinden kalınlık.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Custom law: b</source>
<translation>Özel bağıntı: b</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Negative, such as -1.4.</source>
<translation>Negatif; örneğin -1.4.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of ln h about the law</source>
<translation>ln h değerinin bağıntı çevresindeki sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>If empty: measured at the boreholes, or 0.4 without them.</source>
<translation>Boşsa: sondajlardan hesaplanır; sondaj yoksa 0.4.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Elevation model (m)</source>
<translation>Yükseklik modeli (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>For the elevation of the bedrock.</source>
<translation>Ana kaya kotu için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>f0 field of the sites (Hz)</source>
<translation>Sahaların f0 alanı (Hz)</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of the sites' f0</source>
<translation>Sahaların f0 sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Unit of the deviation fields</source>
<translation>Sapma alanlarının birimi</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Automatic: Hz if the field's name ends in hz, else the natural log.</source>
<translation>Otomatik: alan adı hz ile bitiyorsa Hz, yoksa doğal logaritma.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Thickness</source>
<translation>Kalınlık</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The median, in m.</source>
<translation>Medyan, m cinsinden.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Deviation of the thickness</source>
<translation>Kalınlığın sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The standard deviation of ln h, from f0 and from the law.</source>
<translation>ln h değerinin, f0 ve bağıntıdan kaynaklanan standart sapması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The median and the 5th and 95th percentiles, in m. Needs an elevation model.</source>
<translation>Medyan ile 5. ve 95. yüzdelikler, m cinsinden. Yükseklik modeli gerektirir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Thickness at sites</source>
<translation>Sahalardaki kalınlık</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The sites with h, h_sd, h_p05 and h_p95, and z_bed with an elevation model.</source>
<translation>Sahalar; h, h_sd, h_p05 ve h_p95 ile, yükseklik modeli varsa z_bed ile birlikte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>The map, and the law beside the boreholes and the published laws.</source>
<translation>Harita ile sondajların ve yayımlanmış bağıntıların yanında bağıntı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Coefficient a of the law</source>
<translation>Bağıntının a katsayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/sedimentthickness.py" />
<source>Exponent b of the law</source>
<translation>Bağıntının b üssü</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingmap.py" />
<source>Maps the median of PGA, Arias intensity and CAV, with their uncertainty, from a rupture and the stations that recorded it. The measures are conditioned together, so recorded PGA and felt reports also inform the others. Without stations the result is a scenario.

Give Vs30 to see the effect of the ground; otherwise the map is for rock, except near stations that have a Vs30. Read the report for the models used, for outliers, and for how well the stations predict each other.</source>
<translation>Bir kırılmadan ve onu kaydeden istasyonlardan PGA, Arias şiddeti ve CAV medyanını belirsizlikleriyle haritalar. Ölçüler birlikte koşullandırılır; kaydedilen PGA ve hissedilme bildirimleri diğerlerine de bilgi verir. İstasyon yoksa sonuç bir senaryodur.

Zeminin etkisini görmek için Vs30 verin; yoksa harita, Vs30 değeri olan istasyonların yakını dışında kaya içindir. Kullanılan modeller, aykırı değerler ve istasyonların birbirini ne kadar iyi öngördüğü için raporu okuyun.</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingmap.py" />
<source>ShakeMap, PGA, Arias intensity, CAV, MMI, scenario, kriging</source>
<translation>ShakeMap, PGA, Arias şiddeti, CAV, MMI, senaryo, kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>Estimates shaking at the features of a layer, as 'Shaking map' does for cells. Each measure gets a field with its median, and one ending in _sd with the standard deviation of its ln.

A target takes its Vs30 from its vs30 field, else as a cell of the map would.</source>
<translation>'Sarsıntı haritası'nın hücreler için yaptığı gibi, bir katmanın nesnelerinde sarsıntıyı kestirir. Her ölçü, medyanını içeren bir alan ile ln değerinin standart sapmasını içeren ve _sd ile biten bir alan alır.

Bir hedef Vs30'unu kendi vs30 alanından, yoksa haritanın bir hücresi gibi alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>ShakeMap, PGA, Arias intensity, CAV, scenario, kriging</source>
<translation>ShakeMap, PGA, Arias intensity, CAV, scenario, kriging, Arias şiddeti, senaryo, sarsıntı haritası, ivme</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>Shaking</source>
<translation>Sarsıntı</translation>
</message>
<message>
<location filename="../core/options/algorithms/shakingpoints.py" />
<source>The targets, with each measure and its deviation.</source>
<translation>Hedefler; her şiddet ölçüsü ve sapmasıyla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Simulate realisations</source>
<translation>Gerçekleşmeleri simüle et</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Draws equally likely maps that pass through the points and vary as the model says. A kriged map is smoother than the truth; use realisations for anything that depends on many cells at once, such as an area or a volume.

Each realisation is one band. The summary rasters are exact.</source>
<translation>Noktalardaki değerleri sağlayan ve modele uygun değişkenlik gösteren eşit olasılıklı haritalar üretir. Kriging haritası gerçekte olduğundan daha yumuşaktır; alan veya hacim gibi aynı anda birçok hücreye bağlı her hesapta gerçekleşmeleri kullanın.

Her gerçekleşme bir banttır. Özet rasterlar örnekleme hatası içermez.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>simulation, kriging, random field, Monte Carlo</source>
<translation>simulation, kriging, random field, Monte Carlo, simülasyon, benzetim, rastgele alan</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Values whose probability of exceedance is mapped, such as 180, 360.</source>
<translation>Aşılma olasılığı haritalanacak değerler; örneğin 180, 360.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Percentiles</source>
<translation>Yüzdelikler</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>For the percentile raster, such as 5, 50, 95.</source>
<translation>Yüzdelik rasterı için; örneğin 5, 50, 95.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Realisations</source>
<translation>Gerçekleşmeler</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>One band per realisation.</source>
<translation>Her gerçekleşme için bir bant.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulate.py" />
<source>Exact, so free of the noise of a finite number of realisations.</source>
<translation>Analitik olarak hesaplanır; sonlu sayıda gerçekleşmenin gürültüsünü içermez.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Simulate spatially varying motions</source>
<translation>Mekânsal olarak değişen yer hareketlerini simüle et</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Makes a different, consistent accelerogram for each support of a bridge or pipeline, from one reference record. The motions follow a coherency model between all supports, arrive as a passing wave, and keep the record's build-up and, on average, its spectrum. A support at the origin gets the record itself.

All supports are taken to stand on the same ground. For a second component, run again with its record and another seed.

The Istanbul model (Harmandar et al. 2021) is our reading of a damaged equation. It is valid to 5 km and magnitude 5.2.</source>
<translation>Tek bir referans kayıttan, bir köprünün veya boru hattının her mesnedi için farklı ama birbiriyle tutarlı birer ivme kaydı üretir. Hareketler tüm mesnetler arasında bir koherans modeline uyar, ilerleyen bir dalga olarak varır; kaydın enerji birikimini ve ortalamada spektrumunu korur. Başlangıç noktasındaki mesnet kaydın kendisini alır.

Tüm mesnetlerin aynı zemine oturduğu kabul edilir. İkinci bir bileşen için o bileşenin kaydıyla ve başka bir tohumla yeniden çalıştırın.

İstanbul modeli (Harmandar vd. 2021), kaynakta bozuk çıkmış bir denklemin bizim yorumumuzdur. 5 km uzaklığa ve 5,2 büyüklüğüne kadar geçerlidir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>multi-support, bridge, pipeline, accelerogram, coherency, spectral matching, AT2</source>
<translation>multi-support, bridge, pipeline, accelerogram, coherency, spectral matching, AT2, çok mesnetli, köprü, boru hattı, ivme kaydı, koherans, spektral eşleştirme, spektral uyuşum</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Reference record</source>
<translation>Referans kayıt</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>An accelerogram, or a table of time in s and acceleration.</source>
<translation>Bir ivme kaydı ya da s cinsinden zaman ve ivme tablosu.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Component of the reference</source>
<translation>Referans kaydın bileşeni</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>For a file with several, such as N-S. If empty: the stronger horizontal.</source>
<translation>Çok bileşenli dosya için; örneğin N-S. Boşsa: daha kuvvetli olan yatay bileşen.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Target spectrum</source>
<translation>Hedef spektrum</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Period in s and 5 %-damped SA in g. The reference is matched to it first.</source>
<translation>s cinsinden periyot ve g cinsinden %5 sönümlü SA. Referans kayıt önce buna eşleştirilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>CSV</source>
<translation>CSV</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Shortest period to match (s)</source>
<translation>Eşleştirilecek en kısa periyot (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>If empty: 0.05 s, or where the target begins.</source>
<translation>Boşsa: 0.05 s veya hedefin başladığı periyot.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Longest period to match (s)</source>
<translation>Eşleştirilecek en uzun periyot (s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>If empty: 4 s, or where the target ends.</source>
<translation>Boşsa: 4 s veya hedefin bittiği periyot.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Points, or lines with a spacing.</source>
<translation>Noktalar veya aralığı verilen çizgiler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Spacing along lines (m)</source>
<translation>Çizgiler boyunca aralık (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Supports stand at this spacing from a line's start, and at its end.</source>
<translation>Mesnetler çizginin başından itibaren bu aralıkla, bir de çizginin sonuna yerleştirilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Apparent wave velocity (m/s)</source>
<translation>Görünür dalga hızı (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>How fast the wave passes along the ground. 0 turns the passage off.</source>
<translation>Dalganın yüzey boyunca ilerleme hızı. 0, dalga geçişi etkisini kapatır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Support name field</source>
<translation>Mesnet adı alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Names the files. If empty: a field called site or name, or else numbers.</source>
<translation>Dosyalara ad verir. Boşsa: site veya name adlı alan, yoksa sıra numaraları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Place of the reference</source>
<translation>Referans kaydın yeri (başlangıç noktası)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>If empty: the first support.</source>
<translation>Boşsa: ilk mesnet.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Direction of travel (degrees)</source>
<translation>İlerleme yönü (derece)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Clockwise from true north. If empty: along the structure, from the origin.</source>
<translation>Coğrafi kuzeyden saat yönünde. Boşsa: başlangıç noktasından itibaren yapı boyunca.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>The published models differ widely: try more than one.</source>
<translation>Yayımlanmış modeller birbirinden çok farklıdır: birden fazlasını deneyin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Istanbul (Harmandar et al. 2021)</source>
<translation>İstanbul (Harmandar vd. 2021)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Coherency model file</source>
<translation>Koherans model dosyası</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>From 'Coherency of records'. If given, it replaces the choice above.</source>
<translation>'Kayıtların koheransı' aracından. Verilirse yukarıdaki seçimin yerine geçer.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Luco-Wong alpha (s/m)</source>
<translation>Luco-Wong alfa (s/m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Larger values lose coherency sooner. If empty: 0.00025.</source>
<translation>Büyük değerlerde koherans daha çabuk azalır. Boşsa: 0.00025.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Write CSV with velocity and displacement</source>
<translation>Hız ve yer değiştirmeyi içeren CSV yaz</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Untick to write only the AT2 files, which take a quarter of the room.</source>
<translation>Yalnızca dörtte biri kadar yer kaplayan AT2 dosyalarını yazmak için işareti kaldırın.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Folder of motions</source>
<translation>Yer hareketleri klasörü</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>An AT2 and a CSV file per support; with several realisations, in subfolders.</source>
<translation>Her mesnet için bir AT2 ve bir CSV dosyası; birden çok gerçekleşme varsa alt klasörlerde.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Mean peak values and relative displacements.</source>
<translation>En büyük değerlerin ve göreli yer değiştirmelerin ortalamaları.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>The same values for each realisation.</source>
<translation>Her gerçekleşme için aynı değerler.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulatemotions.py" />
<source>Plots against the reference, the model and the target.</source>
<translation>Referans kayıt, model ve hedefle karşılaştırma grafikleri.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>Simulate shaking</source>
<translation>Sarsıntıyı simüle et</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>Draws equally likely maps of shaking that agree with the stations, with the right correlation between places and between measures. Use them for anything that depends on many sites at once.

The bands are named pga:1, ia:1, cav:1, pga:2 and so on; the first realisation is loaded. The summary rasters are exact.</source>
<translation>İstasyonlarla uyumlu, konumlar ve şiddet ölçüleri arasında doğru korelasyona sahip, eşit olasılıklı sarsıntı haritaları üretir. Aynı anda birçok sahaya bağlı her hesapta bunları kullanın.

Bantlar pga:1, ia:1, cav:1, pga:2 vb. olarak adlandırılır; ilk gerçekleşme yüklenir. Özet rasterlar örnekleme hatası içermez.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>simulation, ground-motion field, Monte Carlo, PGA</source>
<translation>simulation, ground-motion field, Monte Carlo, PGA, simülasyon, benzetim, yer hareketi alanı</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>Levels whose probability of exceedance is mapped, such as pga: 0.1, 0.3; ia: 1. If empty: one level of strong shaking per measure.</source>
<translation>Aşılma olasılığı haritalanacak düzeyler; örneğin pga: 0.1, 0.3; ia: 1. Boşsa: her ölçü için bir kuvvetli sarsıntı düzeyi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/simulateshaking.py" />
<source>One band per realisation and measure.</source>
<translation>Her gerçekleşme ve şiddet ölçüsü için bir bant.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Site classes from Vs30</source>
<translation>Vs30 ile zemin sınıfları</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Classifies a Vs30 raster or a layer of sites by NEHRP, Eurocode 8 or Iran's Standard 2800, and gives the probability of every class.

Only Vs30 is used. Classes that depend on layering or soil tests, such as NEHRP F and Eurocode E, S1 and S2, are never given.</source>
<translation>Bir Vs30 rasterını veya saha katmanını NEHRP, Eurocode 8 ya da İran'ın 2800 Standardı'na göre sınıflandırır ve her sınıfın olasılığını verir.

Yalnızca Vs30 kullanılır. NEHRP F ile Eurocode E, S1 ve S2 gibi tabakalanmaya veya zemin deneylerine bağlı sınıflar hiçbir zaman atanmaz.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>soil class, ground type, NEHRP, EC8, Eurocode, 2800, Vs30</source>
<translation>soil class, ground type, NEHRP, EC8, Eurocode, 2800, Vs30, zemin sınıfı, yerel zemin sınıfı, zemin türü</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Vs30 map (m/s)</source>
<translation>Vs30 haritası (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Give this, or sites, or both.</source>
<translation>Bunu, sahaları veya ikisini birden verin.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Deviation of the Vs30 map</source>
<translation>Vs30 haritasının sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Each gets a class, from its own Vs30 field or else from the map.</source>
<translation>Her birinin sınıfı kendi Vs30 alanından, yoksa haritadan belirlenir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Vs30 field (m/s)</source>
<translation>Vs30 alanı (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>If empty: a field named vs30.</source>
<translation>Boşsa: vs30 adlı alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Building code</source>
<translation>Deprem yönetmeliği</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>NEHRP's five classes A to E, Eurocode 8 of 2004, or Standard 2800.</source>
<translation>NEHRP'nin A–E arasındaki beş sınıfı, 2004 tarihli Eurocode 8 veya 2800 Standardı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>NEHRP</source>
<translation>NEHRP</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Eurocode 8</source>
<translation>Eurocode 8</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Standard 2800 (Iran)</source>
<translation>Standart 2800 (İran)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Field with the deviation of ln Vs30</source>
<translation>ln Vs30 sapmasını içeren alan</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>If empty: a field named vs30_sd.</source>
<translation>Boşsa: vs30_sd adlı alan.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Deviation of ln Vs30 where none is given</source>
<translation>Verilmeyen yerlerde ln Vs30 sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>If empty: 0.2 where the field vs30_measured is true, else 0.3.</source>
<translation>Boşsa: vs30_measured alanı doğru (true) olan yerlerde 0.2, diğerlerinde 0.3.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Site classes</source>
<translation>Zemin sınıfları</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>1 is the stiffest class.</source>
<translation>1, en sert sınıftır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>That of the mapped class, then one band for each class.</source>
<translation>Önce haritalanan sınıfın olasılığı, sonra her sınıf için bir bant.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>Classes at sites</source>
<translation>Sahalardaki sınıflar</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteclasses.py" />
<source>The sites with site_class, p_class and the probability of each class.</source>
<translation>Sahalar; site_class, p_class ve her sınıfın olasılığıyla.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>1-D site response</source>
<translation>Bir boyutlu zemin tepkisi</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Computes the linear transfer function of SH waves through layered profiles, from outcropping bedrock to the surface, with f0 and Vs30 and their uncertainty. The report plots it against the measured H/V.

The table has one row per layer, from the top: site, thickness (m), vs (m/s), and if known density and damping. The last row of a site is the half-space; leave its thickness empty.

The transfer function holds for weak shaking. Given accelerograms, it also runs the equivalent-linear method with Darendeli's curves, for each site's surface spectrum and amplification factors. The table may then give pi, ocr and water_table.</source>
<translation>Tabakalı profillerde SH dalgalarının yüzeylenen ana kayadan yüzeye doğrusal transfer fonksiyonunu, f0 ve Vs30 ile belirsizliklerini hesaplar. Rapor bunu ölçülen H/V ile birlikte çizer.

Tabloda üstten başlayarak tabaka başına bir satır bulunur: site, thickness (m), vs (m/s) ve biliniyorsa density ile damping. Sahanın son satırı yarı sonsuz ortamdır; kalınlığını boş bırakın.

Transfer fonksiyonu zayıf sarsıntı için geçerlidir. İvme kayıtları verilirse her sahanın yüzey spektrumu ve büyütme katsayıları için Darendeli eğrileriyle eşdeğer doğrusal yöntem de çalışır. Tablo bu durumda pi, ocr ve water_table içerebilir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>transfer function, amplification, profile, Vs30, SH, Haskell, H/V, HVSR, equivalent-linear, SHAKE, Darendeli</source>
<translation>transfer fonksiyonu, büyütme, profil, Vs30, SH, Haskell, H/V, HVSR, eşdeğer doğrusal, SHAKE, Darendeli</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Profiles</source>
<translation>Profiller</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>A table or layer with one row per layer.</source>
<translation>Her tabaka için bir satırı olan tablo veya katman.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Files named after the sites, from the H/V survey, Geopsy, Grilla or hvsrpy.</source>
<translation>Sahaların adını taşıyan dosyalar; H/V etüdünden, Geopsy, Grilla veya hvsrpy'den.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Name of the profile's site</source>
<translation>Profilin saha adı</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Vs (m/s)</source>
<translation>Vs (m/s)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Density (kg/m³, g/cm³ or kN/m³)</source>
<translation>Yoğunluk (kg/m³, g/cm³ veya kN/m³)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Damping (fraction or %)</source>
<translation>Sönüm (oran veya %)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Added below profiles whose last layer has a thickness.</source>
<translation>Son tabakasının kalınlığı olan profillerin altına eklenir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Default damping</source>
<translation>Varsayılan sönüm</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>A fraction of critical.</source>
<translation>Kritik sönüme oran olarak.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Deviation of ln Vs</source>
<translation>ln Vs sapması</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For layers without a value in vs_sd.</source>
<translation>vs_sd değeri olmayan tabakalar için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Correlation of Vs between layers</source>
<translation>Tabakalar arası Vs korelasyonu</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>0: each layer errs on its own. 1: the whole profile errs together.</source>
<translation>0: her tabakanın hatası bağımsızdır. 1: tüm profilin hatası ortaktır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Transfer function</source>
<translation>Transfer fonksiyonu</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For the plots and the table of transfer functions; f0 does not depend on it.</source>
<translation>Grafikler ve transfer fonksiyonları tablosu için; f0 buna bağlı değildir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>How often Vs is redrawn to find the deviations.</source>
<translation>Sapmaları bulmak için Vs değerinin kaç kez yeniden çekileceği.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Accelerograms on rock</source>
<translation>Kayadaki ivme kayıtları</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>A folder of records of outcropping bedrock, for the equivalent-linear method. Each horizontal component is run through each profile.</source>
<translation>Eşdeğer doğrusal yöntem için yüzeylenen ana kaya kayıtları klasörü. Her yatay bileşen her profile uygulanır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Scale each record to a PGA of (g)</source>
<translation>Her kaydın ölçekleneceği PGA (g)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>If empty, the records keep their own.</source>
<translation>Boşsa kayıtlar kendi değerini korur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Scale factor</source>
<translation>Ölçek katsayısı</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Multiplies every record.</source>
<translation>Her kaydı çarpar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>The layer gets the surface's SA and its amplification at each.</source>
<translation>Katman, her birinde yüzeydeki SA değerini ve büyütmesini alır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Plasticity index</source>
<translation>Plastisite indisi</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For layers without a value in pi. 0 is a sand, which softens most.</source>
<translation>pi değeri olmayan tabakalar için. 0, en çok yumuşayan kumdur.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Depth of the water table (m)</source>
<translation>Yeraltı su seviyesi derinliği (m)</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>For sites without a value in water_table.</source>
<translation>water_table değeri olmayan sahalar için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Effective strain over peak strain</source>
<translation>Etkin birim deformasyonun en büyüğe oranı</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>The share of a layer's peak strain at which its curves are read.</source>
<translation>Tabakanın eğrilerinin okunduğu, en büyük birim deformasyonun payı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>One row per profile: vs30, f0, a0, the highest peak, and their deviations. With accelerograms, also the surface's shaking and its amplification.</source>
<translation>Profil başına bir satır: vs30, f0, a0, en yüksek tepe ve sapmaları. İvme kayıtlarıyla yüzeydeki sarsıntı ve büyütmesi de.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>The amplification of each site at each frequency, with its uncertainty.</source>
<translation>Her sahanın her frekanstaki büyütmesi ve belirsizliği.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>With accelerograms: each site's response spectrum and amplification at each period.</source>
<translation>İvme kayıtlarıyla: her sahanın her periyottaki tepki spektrumu ve büyütmesi.</translation>
</message>
<message>
<location filename="../core/options/algorithms/siteresponse.py" />
<source>Each profile and its transfer function, with the measured H/V.</source>
<translation>Her profil ve transfer fonksiyonu, ölçülen H/V ile birlikte.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Map Vs30</source>
<translation>Vs30 haritala</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Maps Vs30 and its uncertainty from measured points, the slope of a DEM and a map of f0. Give any one of them, or several. The result serves as the Vs30 of a shaking map and of site classes.

Slope and f0 are rough guides, good to a factor of about 2. Measured points correct them nearby, and set how much each is believed. Sea and ground outside the rasters are left blank.</source>
<translation>Vs30'u ve belirsizliğini ölçülmüş noktalardan, bir DEM'in eğiminden ve bir f0 haritasından haritalar. Birini veya birkaçını verin. Sonuç, sarsıntı haritası ve zemin sınıfları için Vs30 olarak kullanılır.

Eğim ve f0 kaba göstergelerdir; yaklaşık 2 kat içinde doğrudur. Ölçülmüş noktalar bunları yakın çevrede düzeltir ve her birine ne kadar güvenileceğini belirler. Deniz ve rasterlerin dışı boş bırakılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Vs30, slope, topography, DEM, proxy, site conditions, MASW, kriging</source>
<translation>Vs30, eğim, topografya, DEM, vekil, zemin koşulları, MASW, kriging</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Measured Vs30</source>
<translation>Ölçülmüş Vs30</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Points with Vs30 in m/s, from boreholes or surface waves.</source>
<translation>Sondajlardan veya yüzey dalgalarından, m/s cinsinden Vs30 içeren noktalar.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>If empty: the field vs30.</source>
<translation>Boşsa: vs30 alanı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>A DEM in any CRS, with cells of 1 km or finer. It should reach 2 km beyond the map.</source>
<translation>Herhangi bir KRS'de, hücreleri 1 km veya daha küçük bir DEM. Haritanın 2 km ötesine uzanmalıdır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>The resonance frequency, as 'Map f0' gives it.</source>
<translation>'f0 haritala' ile elde edilen rezonans frekansı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Chooses the table of slopes. On stable continents the same slope means stiffer ground.</source>
<translation>Eğim tablosunu seçer. Duraylı kıtalarda aynı eğim daha sert zemin demektir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Each point's own error. If empty: the field vs30_sd; else 0.1, or 0.3 where the field vs30_measured is false.</source>
<translation>Her noktanın kendi hatası. Boşsa: vs30_sd alanı; yoksa 0.1, vs30_measured alanının yanlış olduğu yerde 0.3.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Used with f0, where the sediment is under 30 m thick.</source>
<translation>Sedimanın 30 m'den ince olduğu yerde f0 ile birlikte kullanılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Vs30 map</source>
<translation>Vs30 haritası</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>The median of Vs30, in m/s.</source>
<translation>Vs30 medyanı, m/s cinsinden.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>Of ln Vs30.</source>
<translation>ln Vs30 için.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30map.py" />
<source>The maps, and how well each source predicts the points.</source>
<translation>Haritalar ve her kaynağın noktaları ne kadar iyi tahmin ettiği.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Measures how uniform the ground of a region is, as the correlation range of Vs30, from points or from a raster. Give the result to 'Predict correlation ranges'.

Inferred Vs30 values repeat, which fakes correlation. As in Du &amp; Wang (2012), each value is redrawn many times with its uncertainty, and the ranges are averaged.</source>
<translation>Bir bölgenin zemininin ne kadar homojen olduğunu, noktalardan veya rasterdan, Vs30 korelasyon etki mesafesi olarak ölçer. Sonucu 'Korelasyon etki mesafelerini tahmin et' aracına verin.

Dolaylı tahmin edilen Vs30 değerleri yinelenir ve bu, yapay korelasyon doğurur. Du &amp; Wang (2012) çalışmasındaki gibi her değer belirsizliğine göre birçok kez yeniden çekilir ve etki mesafelerinin ortalaması alınır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Vs30, variogram, range</source>
<translation>Vs30, variogram, range, varyogram, etki mesafesi</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Stations or boreholes. Leave empty to use a raster.</source>
<translation>İstasyonlar veya sondajlar. Raster kullanmak için boş bırakın.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Field that marks measured values</source>
<translation>Ölçülmüş değerleri gösteren alan</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>True where Vs30 was measured. If empty: vs30_measured, or else all count as inferred.</source>
<translation>Vs30 ölçülmüşse doğru (true). Boşsa: vs30_measured; o da yoksa tümü dolaylı tahmin sayılır.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Its cells count as inferred. Set the sea to no data.</source>
<translation>Hücreleri dolaylı tahmin sayılır. Denizi 'veri yok' yapın.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>The part of the raster to use. If empty: all of it.</source>
<translation>Rasterın kullanılacak bölümü. Boşsa: tamamı.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>4 km comes closest to the paper's ranges.</source>
<translation>Makaledeki etki mesafelerine en yakın sonucu 4 km verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>60 km comes closest to the paper's ranges.</source>
<translation>Makaledeki etki mesafelerine en yakın sonucu 60 km verir.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>The variograms, and the result beside the paper's.</source>
<translation>Variogramlar ve sonucun makaledekilerle karşılaştırması.</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Uncorrected range (km)</source>
<translation>Düzeltilmemiş etki mesafesi (km)</translation>
</message>
<message>
<location filename="../core/options/algorithms/vs30range.py" />
<source>Standard deviation of the range (km)</source>
<translation>Etki mesafesinin standart sapması (km)</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Print a shaking map</source>
<translation>Sarsıntı haritası yazdır</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Lays out a shaking map for a report, with a title, a legend with units, a scale bar, a locator and a note on the method, and saves it as PDF or PNG. Your own layers that are switched on are drawn too; without any, coasts and borders.

Choose the layer of the measure that you want. It is drawn as it is styled in the project. The note comes from the settings stored in the raster.</source>
<translation>Bir sarsıntı haritasını başlık, birimli lejant, ölçek çubuğu, yer bulduru haritası ve yöntem notuyla rapor için düzenler ve PDF ya da PNG olarak kaydeder. Açık olan kendi katmanlarınız da çizilir; hiç yoksa kıyılar ve sınırlar.

İstediğiniz ölçünün katmanını seçin. Projedeki stiliyle çizilir. Not, rasterda saklanan ayarlardan gelir.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>layout, print, PDF, report</source>
<translation>layout, print, PDF, report, yerleşim, baskı, yazdır, pafta, rapor</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>A median, a deviation or a probability.</source>
<translation>Medyan, sapma veya olasılık.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Drawn in the map's colours if they recorded its measure.</source>
<translation>Haritadaki şiddet ölçüsünü kaydetmişlerse haritanın renkleriyle çizilir.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Drawn on the map.</source>
<translation>Harita üzerine çizilir.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Title</source>
<translation>Başlık</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Printed above the map.</source>
<translation>Haritanın üstüne basılır.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Your own note</source>
<translation>Kendi notunuz</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Printed before the method note.</source>
<translation>Yöntem notundan önce basılır.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Paper</source>
<translation>Kâğıt</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Upright or on its side, to suit the map.</source>
<translation>Haritaya göre dikey ya da yatay.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>A4</source>
<translation>A4</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>A3</source>
<translation>A3</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>US Letter</source>
<translation>ABD Letter</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Keep the layout in the project</source>
<translation>Yerleşimi projede sakla</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Edit it under Project &gt; Layouts. Its layers must be in the project.</source>
<translation>Proje &gt; Yerleşimler altından düzenleyin. Katmanları projede bulunmalıdır.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Open the sheet when it is written</source>
<translation>Pafta yazılınca aç</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>In your usual viewer.</source>
<translation>Her zamanki görüntüleyicinizde.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Map sheet</source>
<translation>Harita paftası</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>One page, at 300 dpi.</source>
<translation>Tek sayfa, 300 dpi.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Print a microzonation map</source>
<translation>Mikrobölgeleme haritası yazdır</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Lays out an f0 map or its microzones for a report, with a title, a legend with units, a scale bar, a locator and a note on the method, and saves it as PDF or PNG. Your own layers that are switched on are drawn too.

The layers are drawn as they are styled in the project. The note comes from the settings stored in the f0 map.</source>
<translation>Bir f0 haritasını ya da mikrobölgelerini başlık, birimli lejant, ölçek çubuğu, yer bulduru haritası ve yöntem notuyla rapor için düzenler ve PDF ya da PNG olarak kaydeder. Açık olan kendi katmanlarınız da çizilir.

Katmanlar projedeki stilleriyle çizilir. Not, f0 haritasında saklanan ayarlardan gelir.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Or another raster from 'Map f0'.</source>
<translation>Ya da 'f0 haritala' aracının başka bir rasterı.</translation>
</message>
<message>
<location filename="../plugin/layouts/declarations.py" />
<source>Drawn in place of the f0 map.</source>
<translation>f0 haritasının yerine çizilir.</translation>
</message>
</context>
</TS>
